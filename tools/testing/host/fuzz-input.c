// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: the readers of what users bring to st7920ctl. */

#include "compose/composer.h"
#include "picture/source/source_code.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size);

static void try_source_code(const char *text, size_t len)
{
	static const struct box glyphs[] = { { 0, 0, 5, 8 }, { 0, 0, 16, 16 } };
	g_autoptr(NumberLists) found = number_lists_read(text, len);

	for (size_t i = 0; found->lists->len && i <= G_N_ELEMENTS(glyphs); i++) {
		g_autoptr(GError) error = NULL;
		g_autofree struct bitmap *bitmap =
			source_code_draw(found, "input", i ? &glyphs[i - 1] : NULL, &error);

		g_assert_true(bitmap ? !error && bitmap->width > 0 && bitmap->height > 0 : !!error);
	}
}

/* Pango keeps what it has loaded. */
const char *__lsan_default_suppressions(void);
const char *__lsan_default_suppressions(void)
{
	return "leak:libfontconfig\nleak:libpango\n";
}

static void try_screen(const char *text, size_t len)
{
	static const int sizes[][2] = { { 20, 4 }, { 8, 1 }, { 16, 2 }, { 128, 64 }, { 16, 8 } };
	static struct composer *composers[G_N_ELEMENTS(sizes)];
	static gint64 now;
	g_autofree char *valid = g_utf8_make_valid(text, (gssize)len);
	g_auto(GStrv) lines = g_strsplit(valid, "\n", 0);
	g_autoptr(GPtrArray) rows = rows_new();
	size_t which = len % G_N_ELEMENTS(sizes);
	struct composer *composer = composers[which] ?:
		composer_new(sizes[which][1] <= 4, sizes[which][0], sizes[which][1], true, NULL);

	composers[which] = composer;
	for (int i = 0; lines[i]; i++)
		rows_parse(rows, lines[i], i + 1, NULL);
	composer_feed(composer, rows);
	composer_draw(composer, rows, now += 1000, NULL);
	composer_draw(composer, rows, now += 1700 + 50 * (gint64)len, NULL);

	for (char **line = composer->lines; line && *line; line++)
		for (const char *at = *line; *at; at = g_utf8_next_char(at))
			g_assert_false(g_unichar_iscntrl(g_utf8_get_char(at)));
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	try_screen((const char *)data, size);
	try_source_code((const char *)data, size);

	return 0;
}
