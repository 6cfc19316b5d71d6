// SPDX-License-Identifier: GPL-2.0-only
/* Counts the cells that text takes, by giving it to a copy of the driver's code for text. */

#include <fcntl.h>
#include <iconv.h>
#include <limits.h>
#include <linux/container_of.h>
#include <linux/nls.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "screen/text/line_break.h"
#include "shared/cell_counter.h"
#include "shared/driver_font.h"

struct cell_counter {
	bool graphics;		/* the panel is an ST7920, and not a character LCD */
	struct st7920_parts parts;
	struct st7920_charset charset;
	struct st7920_grid grid;
	struct st7920_page page;
};

/* Convert @c to @encoding, like uni2char() in the kernel. Returns the number of bytes, or -1. */
static int encode(iconv_t *converter, const char *encoding, wchar_t c, u8 *bytes, int room)
{
	char *from = (char *)&c, *to = (char *)bytes;
	size_t from_left = sizeof(c), to_left = room;

	if (!*converter)
		*converter = iconv_open(encoding, "WCHAR_T");
	if ((long)*converter == -1 || iconv(*converter, &from, &from_left, &to, &to_left))
		return -1;

	return room - (int)to_left;
}

static int to_cp437(wchar_t c, u8 *bytes, int room)
{
	static iconv_t converter;

	return encode(&converter, "CP437", c, bytes, room);
}

static int to_cp936(wchar_t c, u8 *bytes, int room)
{
	static iconv_t converter;

	return encode(&converter, "CP936", c, bytes, room);
}

static int to_cp950(wchar_t c, u8 *bytes, int room)
{
	static iconv_t converter;

	return encode(&converter, "CP950", c, bytes, room);
}

/* Return the driver's 8x16 or 16x16 font, which is read on first use and then cached. */
static const struct st7920_font *large_font(enum st7920_part part)
{
	static const struct st7920_font *fonts[ST7920_FONTS];
	static bool tried[ST7920_FONTS];

	if (!tried[part])
		fonts[part] = driver_font_read(part == ST7920_WIDE_FONT ? 16 : 8, 16);
	tried[part] = true;

	return fonts[part];
}

/*
 * Load the fonts that st7920_charset_lookup() needed and did not have. Returns true if there were
 * any not tried before, so that the lookup is worth repeating.
 */
static bool load_asked_fonts(struct st7920_parts *parts)
{
	unsigned long wanted = parts->asked & ~parts->tried;

	for (int part = ST7920_NARROW_FONT; part <= ST7920_WIDE_FONT; part++)
		if (wanted & BIT(part))
			parts->fonts[part] = large_font(part);
	parts->tried |= wanted;

	return wanted;
}

static enum st7920_size size_of(struct st7920_grid *grid, u32 c)
{
	struct cell_counter *counter = container_of(grid, struct cell_counter, grid);
	struct st7920_symbol symbol;

	if (!counter->graphics)
		return st7920_symbol_size(st7066_charset_lookup(&counter->charset, c), ST7920_WIDE);

	do
		symbol = st7920_charset_lookup(&counter->charset, c);
	while (load_asked_fonts(&counter->parts));

	return st7920_symbol_size(symbol, ST7920_WORD);
}

/* Tell whether a file of the panel exists and starts with these @len bytes. */
static bool starts_with(const char *folder, const char *name, const char *bytes, size_t len)
{
	char path[PATH_MAX], start[8];
	bool same;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	same = read(fd, start, sizeof(start)) >= (ssize_t)len && !memcmp(start, bytes, len);
	close(fd);

	return same;
}

static bool has_rom(const char *folder, const char *name)
{
	return starts_with(folder, "device/of_node/sitronix,charset", name, strlen(name));
}

static void describe_st7920(struct st7920_charset *charset, const char *folder)
{
	static struct nls_table cp437 = { .uni2char = to_cp437 };
	static struct nls_table cp936 = { .uni2char = to_cp936 };
	static struct nls_table cp950 = { .uni2char = to_cp950 };
	/* Stands in for the kernel's 8x16 font, whose pixels do not matter here. */
	static u8 vga[256 * 16];
	static const char half_turn[] = { 0, 0, 0, (char)180 };

	if (has_rom(folder, "big5"))
		charset->rom = ST7920_BIG5;
	else if (has_rom(folder, "none"))
		charset->rom = ST7920_NO_CHINESE;

	charset->upside_down = starts_with(folder, "device/of_node/rotation", half_turn, 4);
	charset->small = starts_with(folder, "font", "small", strlen("small"));
	charset->vga = vga;
	charset->parts->cp437 = &cp437;
	charset->parts->chinese = charset->rom == ST7920_BIG5 ? &cp950 : &cp936;
}

struct cell_counter *cell_counter_new(const char *folder)
{
	struct cell_counter *counter = calloc(1, sizeof(*counter));

	if (!counter)
		abort();

	counter->graphics = folder && starts_with(folder, "mode", "", 0);
	counter->charset.parts = &counter->parts;
	counter->grid.size = size_of;

	/* Treat every character LCD ROM but A00 as ASCII: only A00 has characters of two cells. */
	if (counter->graphics)
		describe_st7920(&counter->charset, folder);
	else if (folder && has_rom(folder, "") && !has_rom(folder, "a00"))
		counter->charset.rom = ST7066_ASCII;

	cell_counter_restart(counter);

	return counter;
}

void cell_counter_restart(struct cell_counter *counter)
{
	st7920_page_start(&counter->page, ST7920_PAGE_CELLS, 1);
}

int cell_counter_add(struct cell_counter *counter, const char *utf8, size_t len)
{
	st7920_page_write(&counter->grid, &counter->page, utf8, len);

	return counter->page.pen.row ? ST7920_PAGE_CELLS : (int)counter->page.pen.column;
}

const char *cell_counter_break(struct cell_counter *counter, int columns, const char *utf8,
			       const char *end, size_t *len)
{
	struct st7920_break row;

	counter->grid.columns = columns;
	row = st7920_break_line(&counter->grid, &counter->page, utf8, end - utf8);
	*len = row.end;

	return utf8 + row.next;
}

int cell_counter_add_char(struct cell_counter *counter, wchar_t c)
{
	char utf8[UTF8_MOST_BYTES];

	return cell_counter_add(counter, utf8, utf8_put(utf8, c) - utf8);
}
