/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_ACCENTS_H
#define ST7920_ACCENTS_H

#include <linux/nls.h>
#include <linux/types.h>

#define ST7920_REPLACEMENT	0xfffd

/*
 * Return the character that is paired with @c, or 0. @strings is a NULL-terminated array, and in
 * each string keys alternate with their values.
 */
u16 st7920_find_pair(const wchar_t * const *strings, u32 c);

/* Tell whether @c is an accent that combines with the character before it. */
bool st7920_is_mark(u32 c);

/* Tell whether @c is a letter beyond ASCII, and not punctuation or a symbol. */
bool st7920_is_letter(u32 c);

/* Return the one character that @base and @next make together, or 0. */
u16 st7920_combine(u32 base, u32 next);

/* Return a letter of another script that looks exactly like @c, or 0. */
u16 st7920_lookalike(u32 c);

/* Return the next best character to show in place of @c, or 0. Repeated calls always reach 0. */
u16 st7920_fallback(u32 c);

#endif
