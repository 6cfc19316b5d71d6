// SPDX-License-Identifier: GPL-2.0-only
/* Works around what GdkPixbuf's loaders do not know. */

#include <string.h>

#include "picture/mend.h"

#define XBM	"#define x_width %s\n#define x_height %s\nstatic %s x_bits[] = {\n%s\n"

#define ICO_HEADER	6
#define ICO_ENTRY	16

/* The loader knows only X11's own way to declare the array, and not "const" or "PROGMEM". */
bool mend_xbm(GByteArray *bytes)
{
	g_autofree char *text = g_strndup((char *)bytes->data, bytes->len);
	g_autoptr(GRegex) comment =
		g_regex_new("//[^\n]*|/\\*.*?\\*/", G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);
	g_autoptr(GRegex) parts = g_regex_new("width\\s+(\\d+).*?height\\s+(\\d+)([^{]*)\\{(.*)",
					      G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);
	g_autofree char *code = g_regex_replace_literal(comment, text, -1, 0, " ", 0, NULL);
	g_autoptr(GMatchInfo) match = NULL;
	g_auto(GStrv) part = NULL;
	g_autofree char *tidy = NULL;

	if (!g_regex_match(parts, code, 0, &match))
		return false;

	part = g_match_info_fetch_all(match);
	tidy = g_strdup_printf(XBM, part[1], part[2], strstr(part[3], "short") ? "short" : "char",
			       part[4]);
	g_byte_array_set_size(bytes, 0);
	g_byte_array_append(bytes, (guint8 *)tidy, strlen(tidy));

	return true;
}

/* In the plain formats, the loader takes a number only if something comes after it. */
void mend_pnm(GByteArray *bytes)
{
	if (bytes->data[1] <= '3')
		g_byte_array_append(bytes, (const guint8 *)"\n", 1);
}

static guint32 read_le32(const guint8 *at)
{
	guint32 value;

	memcpy(&value, at, sizeof(value));

	return GUINT32_FROM_LE(value);
}

/* A side of 0 stands for 256. */
static int area_of(const guint8 *entry)
{
	return (entry[0] ?: 256) * (entry[1] ?: 256);
}

bool mend_ico(GByteArray *bytes)
{
	guint count = bytes->len < ICO_HEADER ? 0 : bytes->data[4] | bytes->data[5] << 8;
	guint32 start = 0, size = 0;
	int largest = 0;

	if (bytes->len < ICO_HEADER + count * ICO_ENTRY)
		return false;

	for (size_t i = 0; i < count; i++) {
		const guint8 *entry = bytes->data + ICO_HEADER + i * ICO_ENTRY;
		guint32 offset = read_le32(entry + 12);

		/* The loader passes over a PNG, and takes the best of the others. */
		if (offset > bytes->len - 4)
			return false;
		if (memcmp(bytes->data + offset, "\x89PNG", 4))
			return true;
		if (area_of(entry) > largest) {
			largest = area_of(entry);
			start = offset;
			size = read_le32(entry + 8);
		}
	}
	if (!largest)
		return true;

	g_byte_array_remove_range(bytes, 0, start);
	g_byte_array_set_size(bytes, MIN(size, bytes->len));

	return true;
}
