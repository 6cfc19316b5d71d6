/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include <stdbool.h>

#include "rom.h"
#include "state.h"

#define SIM_PATH	"/sys/kernel/debug/" SIM_DEBUGFS

/* A cell of a character module is shown as large as a half-width one of the ST7920. */
#define CELL_WIDTH	8
#define CELL_HEIGHT	16
#define GLASS_WIDTH	320
#define GLASS_HEIGHT	64

struct glass {
	int width;
	int height;
	unsigned char dot[GLASS_HEIGHT][GLASS_WIDTH];
};

const struct rom *rom_get(void);
void sim_read_state(const char *panel, struct sim_state *state);
void glass_render(struct glass *glass, const struct sim_state *state, bool blink_phase);
void glass_print_text(const struct glass *glass);
void glass_print_blocks(const struct glass *glass);
void glass_save_png(const struct glass *glass, bool lit, const char *path);

#endif
