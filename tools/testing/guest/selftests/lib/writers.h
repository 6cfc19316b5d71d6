/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_WRITERS_H
#define SELFTEST_WRITERS_H

/* Return one of a few texts: short, long, empty, and in several scripts. */
const char *pick_text(unsigned int *seed);

/* Change the text, a glyph, the framebuffer or a setting. */
void write_something(unsigned int *seed);

#endif
