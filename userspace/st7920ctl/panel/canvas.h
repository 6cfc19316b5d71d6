/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CANVAS_H
#define CTL_CANVAS_H

#include "panel/drm_card.h"
#include "panel/framebuffer.h"

/* Where a command draws: on a panel, or into a file. */
struct canvas {
	struct panel *panel;	/* NULL for a file */
	struct framebuffer *fb;
	bool holds;		/* it draws through @card, which keeps others off the panel */
	struct drm_card *card;
	guint64 binding;	/* of the panel, when @fb was opened */
	char *output;
	bool cells;		/* it takes rows of text, and not a bitmap */
	int width, height;	/* in those cells, or in pixels */
};

/* Takes @panel over. With @cells it draws in text, and otherwise in graphics. */
struct canvas *canvas_for_panel(struct panel *panel, bool cells, GError **error);
struct canvas *canvas_for_file(const char *path, bool cells, int width, int height);
void canvas_free(struct canvas *canvas);

typedef struct canvas Canvas;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Canvas, canvas_free)

/* A file gets a PNG for the one, and UTF-8 for the other. @rows ends in NULL. */
bool canvas_draw_bitmap(struct canvas *canvas, const struct bitmap *bitmap, GError **error);
bool canvas_draw_cells(struct canvas *canvas, char * const *rows, GError **error);

/* Tells whether a row of the panel's text hides a pixel of @bitmap that is on. */
bool canvas_hides(const struct canvas *canvas, const struct bitmap *bitmap);

/* Returns when the panel shows the last that was drawn. */
bool canvas_finish(const struct canvas *canvas, GError **error);

#endif
