/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_OUTPUT_H
#define CTL_OUTPUT_H

#include "compose/composer.h"
#include "panel/framebuffer.h"
#include "util/text_input.h"

/* The kind of content that a command sends to the panel. */
enum drawing {
	DRAWS_PIXELS,
	DRAWS_EITHER,	/* pixels on an ST7920, and cells on a character LCD */
	DRAWS_TEXT,	/* it writes to the panel's attributes itself */
	DRAWS_NOTHING,	/* it only reads from the panel */
};

/* Where a command draws: on a panel's own text and graphics, in a window, or into a file. */
struct output {
	/*
	 * The caller sets the members down to @data, some from its command-line options, and zeroes
	 * all the others.
	 */
	enum drawing drawing;
	char *size, *path, *seconds;
	gboolean idle;
	bool lasting;		/* the command keeps running, and waits for a lost panel */
	bool windowed;
	bool dialog;		/* its window is a dialog's, and a lost panel is an error */
	bool (*draw)(struct output *output, GError **error);	/* draws the newest content */
	void *data;

	/* Set when the output is opened, for the caller to read. */
	struct panel *panel;	/* NULL for a file */
	bool cells;		/* the output takes rows of text, and not a bitmap */
	int width, height;	/* in cells or in pixels */
	int for_ms;		/* the time given with --for, or 0 */
	struct composer *composer;	/* after output_open_rows() */

	struct framebuffer *fb;
	int window;
	guint64 binding;	/* @panel->binding when @fb or @window was opened */
	gint64 started_ms;	/* when it first drew; 0 before that */
	bool failing;
	guint retry_timer;
	int hidden_by;		/* the process last named in a warning that it hides us */
	bool checked_for_text;

	GPtrArray *rows;
	guint scroll_timer;
	gint64 settings_due_ms;
	bool warned_of_rows, warned_of_font;
};

#define SIZE_OPTION(output) \
	{ "size", 0, 0, G_OPTION_ARG_STRING, &(output).size, \
	  "With --output: the size of the display, such as 128x64", "WxH" }
#define OUTPUT_OPTION(output) \
	{ "output", 'o', 0, G_OPTION_ARG_FILENAME, &(output).path, \
	  "Write a file, and leave the panel alone", "FILE" }
#define FOR_OPTION(output) \
	{ "for", 0, 0, G_OPTION_ARG_STRING, &(output).seconds, \
	  "Show it in a window for so long, and then end", "SECONDS" }
#define IDLE_OPTION(output) \
	{ "idle", 0, 0, G_OPTION_ARG_NONE, &(output).idle, \
	  "Show it only while the panel has nothing else to show", NULL }

/*
 * Exit if --size is given without --output, or if --output has neither --size nor a panel to take
 * the size from. @example is a size for the message.
 */
void output_check_options(const struct output *output, const char *example);

/* Find the panel to draw on, or prepare for the --output file. There is no call to close it. */
bool output_open(struct output *output, GError **error);

/* Draw @bitmap on the panel or in the output's window, or save it as the output's PNG file. */
bool output_bitmap(struct output *output, const struct bitmap *bitmap, GError **error);

/*
 * Send the NULL-terminated @lines of text to the panel, window or file. @moving has a bit for each
 * row that this program is scrolling.
 */
bool output_cells(struct output *output, char * const *lines, unsigned int moving, GError **error);

/*
 * Call @output->draw. If @output->windowed or @output->lasting is set, a failure is reported once
 * and retried on a timer, as the panel may come back. The call then fails only if the very first
 * drawing fails with the panel present, as when permission is missing. A dialog is not retried.
 */
bool output_draw(struct output *output, GError **error);

/* Read @input to its end, and pass the text to @take as it comes. Redraw if @take returns true. */
bool output_follow(struct output *output, struct text_input *input,
		   bool (*take)(struct output *output, GString *text, bool last), GError **error);

/* Wait until the panel shows the last drawing, and until the time of --for is over. */
bool output_finish(struct output *output, GError **error);

/*
 * Open @output, and set @output->draw, to show rows of text, bars and graphs. Pass those rows to
 * output_take_rows().
 */
bool output_open_rows(struct output *output, GError **error);

/* Lay out and render @rows for the next output_draw(), and keep text that is too long scrolling. */
bool output_take_rows(struct output *output, GPtrArray *rows, GError **error);

#endif
