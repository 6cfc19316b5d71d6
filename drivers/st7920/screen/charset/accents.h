/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_ACCENTS_H
#define ST7920_ACCENTS_H

#include <linux/types.h>

#define ST7920_REPLACEMENT	0xfffd

u16 st7920_find_pair(const u16 * const *strings, u32 c);
bool st7920_is_mark(u32 c);
bool st7920_is_letter(u32 c);
u16 st7920_combine(u32 base, u32 next);
u16 st7920_lookalike(u32 c);
u16 st7920_fallback(u32 c);

#endif
