// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: the readers of what users bring to st7920ctl. */

#include "picture/listing.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size);

static void try_listing(const char *text, size_t len)
{
	static const struct box glyphs[] = { { 0, 0, 5, 8 }, { 0, 0, 16, 16 } };
	g_autoptr(NumberLists) found = number_lists_read(text, len);

	for (size_t i = 0; found->lists->len && i <= G_N_ELEMENTS(glyphs); i++) {
		g_autoptr(GError) error = NULL;
		g_autofree struct bitmap *bitmap =
			listing_draw(found, "input", i ? &glyphs[i - 1] : NULL, &error);

		g_assert_true(bitmap ? !error && bitmap->width > 0 && bitmap->height > 0 : !!error);
	}
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	try_listing((const char *)data, size);

	return 0;
}
