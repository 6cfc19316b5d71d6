/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SMALL_TEXT_H
#define CTL_SMALL_TEXT_H

#include "picture/bitmap.h"

struct small_text;

struct small_text *small_text_new(GError **error);

/*
 * Returns one line, as tall as its ink, with the baseline *@ascent from its top.
 * A character that no font has becomes a mark, and sets @complaint.
 */
struct bitmap *small_text_draw(struct small_text *small, const char *text, bool bold, int *ascent,
			       bool *right_to_left, GError **complaint);

#endif
