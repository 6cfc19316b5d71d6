/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINES_H
#define CTL_LINES_H

#include "boot/config/card.h"
#include "boot/config/overlay_line.h"

/* The firmware reads no more of a line. */
#define LINE_LIMIT	98

/* setup puts this before each line that it adds beside the panel's, to know it again. */
#define ADDED_NOTE	"# st7920ctl added the next line"
#define ENDED_NOTE	"# st7920ctl ended the line above"

#define KEEP_HDMI	"drm_fb0_vc4"

#define INCLUDE_DEPTH	16

/* A file that is included twice has two of these. */
struct file {
	char *path;
	char *text;
	bool exists;
	const struct file *parent;
};

enum line_kind {
	LINE_BLANK,	/* or a comment */
	LINE_SETTING,
	LINE_FILTER,
	LINE_INCLUDE,	/* the lines of that file follow, and then a LINE_END */
	LINE_END,	/* of a file; it has no text */
	LINE_OVERLAY,
	LINE_CLOSE,	/* an empty dtoverlay= */
	LINE_PARAMETERS,
};

enum scope { THIS_PI, UNSURE, OTHER_PI };

struct line {
	const struct file *file;
	unsigned int number;	/* 0 if it is not in the file yet */
	char *raw;		/* byte for byte, with its line end */
	char *text;		/* without comments and the spaces around it */
	enum line_kind kind;
	char *key;		/* a setting's name, or a filter, in lower case */
	const char *value;
	struct overlay *parsed;	/* of dtoverlay= or dtparam= */
	bool added;		/* by setup, beside the panel's line */

	/* The rest is filled in once the card is known. */
	const struct overlay_file *overlay;
	enum scope scope;
	struct overlay *whole;	/* a panel's overlay, with the words that later lines give it */
	const struct line *panel;	/* the panel's line that takes words of this one */
	struct overlay *rest;	/* the words that it does not take */
};

struct line *line_new(const struct file *file, const char *raw, size_t len);
void line_free(void *line);

/* Its words as far as the firmware reads them. */
struct overlay *line_words_read(const struct line *line);

/* Whether it names an overlay of this driver. */
bool line_is_ours(const struct line *line);
bool line_takes(const struct line *overlay, const char *word);

/* As in "line 3 of /boot/config.txt". */
char *line_place(const struct line *line);

/* An overlay's name, or the whole of another line. */
const char *line_title(const struct line *line);

/*
 * Adds the file and those that it includes, under whichever filter, to @files, and their lines to
 * @lines. Returns false, with errno set, if it cannot be read.
 */
bool lines_read(const char *path, GPtrArray *files, GPtrArray *lines);
void file_free(void *file);
bool file_lacks_line_end(const struct file *file);

#endif
