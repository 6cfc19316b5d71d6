/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINES_H
#define CTL_LINES_H

#include "boot/config/card.h"
#include "boot/config/overlay_line.h"

/* The Pi's firmware reads only this many characters of a line of config.txt. */
#define LINE_LIMIT	98

/* The comments that setup writes into config.txt, to mark a line or a newline that it has added. */
#define ADDED_NOTE	"# st7920ctl added the next line"
#define ENDED_NOTE	"# st7920ctl ended the line above"

#define KEEP_HDMI	"drm_fb0_vc4"

#define INCLUDE_DEPTH	16

/* config.txt, or a file that it includes. A file that is included twice appears twice. */
struct file {
	char *path;
	char *text;
	bool exists;
	const struct file *parent;
};

enum line_kind {
	LINE_BLANK,	/* an empty line, or a comment */
	LINE_SETTING,
	LINE_FILTER,
	LINE_INCLUDE,	/* the lines of that file follow, and then a LINE_END */
	LINE_END,	/* the end of a file; it has no text */
	LINE_OVERLAY,
	LINE_CLOSE,	/* an empty dtoverlay= */
	LINE_PARAMETERS,
};

/* Whether the [filters] above a line make it apply to this Pi. */
enum scope { THIS_PI, UNSURE, OTHER_PI };

struct line {
	const struct file *file;
	unsigned int number;	/* 0 if the line is not in the file yet */
	char *raw;		/* byte for byte, with its line end */
	char *text;		/* without comments and the spaces around it */
	enum line_kind kind;
	char *key;		/* a setting's name, or a filter, in lower case */
	const char *value;
	struct overlay *parsed;	/* of dtoverlay= or dtparam= */
	bool added;		/* setup added this line beside the panel's line */

	/* config_read() fills in the members below, once it has found the boot partition. */
	const struct overlay_file *overlay;
	enum scope scope;
	struct overlay *whole;	/* a panel's overlay, with the parameters from later lines */
	const struct line *panel;	/* the panel's line that takes parameters of this line */
	struct overlay *rest;	/* the parameters that @panel does not take */
};

/* Parse @len bytes of @file, with their line end, into a new line. */
struct line *line_new(const struct file *file, const char *raw, size_t len);

void line_free(void *line);

/* Parse a line's overlay and parameters as the firmware does: only up to LINE_LIMIT. */
struct overlay *line_words_read(const struct line *line);

/* Test whether @line of config.txt, which may be NULL, names an overlay of this driver. */
bool line_is_ours(const struct line *line);

/* Test whether the overlay that the dtoverlay= line @overlay loads has the parameter @word. */
bool line_takes(const struct line *overlay, const char *word);

/* Describe where a line is, as in "line 3 of /boot/config.txt". */
char *line_place(const struct line *line);

/* Return a line's name for messages: its overlay's name, or else its whole text. */
const char *line_title(const struct line *line);

/*
 * Read config.txt at @path, and its included files under whatever [filter], into @files and @lines.
 * Return false, with errno set, if it cannot be read.
 */
bool lines_read(const char *path, GPtrArray *files, GPtrArray *lines);

void file_free(void *file);

/* Test whether a file's last line has no line end. */
bool file_lacks_line_end(const struct file *file);

#endif
