// SPDX-License-Identifier: GPL-2.0-only
/*
 * Builds the driver's own code for fonts and text, so that userspace counts cells exactly as the
 * driver does. The headers in kernel/ stand in for those of the kernel.
 */

/* Turn off two warnings that the driver's code would raise: the kernel builds without them. */
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wsign-compare"

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "screen/charset/accents.c"
#include "screen/charset/charset_st7066.c"
#include "screen/charset/charset_st7920.c"
#include "screen/charset/psf_font.c"
#include "screen/text/line_break.c"
#include "screen/text/terminal_page.c"
#include "screen/text/utf8_decode.c"
/* NOLINTEND(bugprone-suspicious-include) */
