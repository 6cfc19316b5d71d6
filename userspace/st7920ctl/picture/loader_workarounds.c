// SPDX-License-Identifier: GPL-2.0-only
/* Changes valid files that GdkPixbuf's loaders would refuse into ones that they accept. */

#include <string.h>

#include "picture/loader_workarounds.h"

#define ICO_HEADER	6
#define ICO_ENTRY	16

void fix_up_pnm(GByteArray *bytes)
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

/* Return the pixel count of an entry in an ICO file. A width or height of 0 stands for 256. */
static int area_of(const guint8 *entry)
{
	return (entry[0] ?: 256) * (entry[1] ?: 256);
}

bool fix_up_ico(GByteArray *bytes)
{
	guint count = bytes->len < ICO_HEADER ? 0 : bytes->data[4] | bytes->data[5] << 8;
	guint32 start = 0, size = 0;
	int largest = 0;

	if (bytes->len < ICO_HEADER + count * ICO_ENTRY)
		return false;

	for (size_t i = 0; i < count; i++) {
		const guint8 *entry = bytes->data + ICO_HEADER + i * ICO_ENTRY;
		guint32 offset = read_le32(entry + 12);

		/* Leave the ICO file alone if any image in it is no PNG: GdkPixbuf loads those. */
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
