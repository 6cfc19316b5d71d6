/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BOARD_H
#define CTL_BOARD_H

#include "boot/config/read.h"
#include "boot/tree/uses.h"

/*
 * The device tree that the firmware will make at boot. @uses lists the pins and addresses that its
 * nodes take, each with the index of the config.txt line that wrote the node.
 */
struct board {
	void *fdt;
	GArray *uses;
	GPtrArray *unchecked;	/* a message for each line that could not be applied */
	char *problem;		/* why the panel's line could not be applied, or NULL */
};

/*
 * Build the device tree from those @lines of config.txt that may apply to this Pi. @panel is one
 * panel's dtoverlay= line. With @with_panel, leave out all other overlays of this driver; without
 * it, leave out only @panel.
 */
void board_build(struct board *board, const struct config *config, const GPtrArray *lines,
		 const struct line *panel, bool with_panel);

/* Free what a board holds, but not the struct itself. */
void board_clear(struct board *board);

#endif
