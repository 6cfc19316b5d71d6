/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MATCH_H
#define CTL_MATCH_H

#include <glib.h>
#include <stdbool.h>

/* Test whether a regular expression matches anywhere in @text, which need not be UTF-8. */
bool matches(const char *pattern, const char *text);

/* Parse a size such as 128x64, 20X4 or "16 × 2". The caller checks its range. */
bool parse_size(const char *text, int *width, int *height);

/* A terminal's escape sequence: a colour, a movement or a hyperlink. */
#define ESCAPE_SEQUENCE	"\\e(\\[[ -?]*[@-~]|[]P][^\\a\\e\\n]*\\a?|[ -/]*[0-~])"

#endif
