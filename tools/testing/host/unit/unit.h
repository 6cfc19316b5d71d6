/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_UNIT_H
#define UNIT_UNIT_H

#include <stdlib.h>

#include "screen/charset/psf_font.h"

static inline unsigned int below(unsigned int limit)
{
	return random() % limit;
}

const struct st7920_font *small_font(void);

/* Each returns NULL, or the property that does not hold. */
const char *damaged_fonts_are_refused_or_safe(void);
const char *accents_compose_as_unicode_says(void);
const char *each_letter_of_the_small_font_has_a_stand_in(void);
const char *no_stand_in_is_another_letter_of_its_alphabet(void);
const char *digits_differ_by_four_pixels(void);
const char *no_cell_ever_shows_another_letter(void);
const char *a_scroll_in_utf8_is_never_latin_1(void);
const char *latin_1_keeps_the_letters_at_its_ends(void);
const char *only_the_users_release_is_a_push(void);

#endif
