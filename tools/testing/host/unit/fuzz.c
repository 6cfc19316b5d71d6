// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's target. The first byte of an input is the variant, and the rest is the text. */

#include <stdio.h>
#include <stdlib.h>

#include "properties.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size);

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	const char *broken, *text;

	if (!size--)
		return 0;

	text = (const char *)data + 1;
	broken = check_page(*data, text, size) ?: check_row(*data, text, size) ?:
		 check_glyph(*data, text, size) ?: check_font(*data, text, size) ?:
		 check_stream(*data, text, size) ?: check_window(*data, text, size) ?:
		 check_message(*data, text, size);
	if (broken) {
		fprintf(stderr, "This does not hold: %s\n", broken);
		abort();
	}

	return 0;
}
