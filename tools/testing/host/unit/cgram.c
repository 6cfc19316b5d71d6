// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver from a character LCD's scene down to its instructions, on a bus
 * that looks at the glass after every byte, and fails now and then.
 */

#include <errno.h>
#include <string.h>

#include "chip/send.h"
#include "screen/layout/layout.h"
#include "screen/charset/accents.h"
#include "unit.h"

#define COLUMNS	20
#define ROWS	4
#define CELLS	(COLUMNS * ROWS)

/* What a cell looks like: a code of the ROM, or the dots of a glyph. */
#define ROM_LOOK	0x8000000000000000ULL

static u8 ddram[128], cgram[64], address;
static bool in_cgram;
static unsigned int bytes_left;
static const char *broken;

/* Each cell may look as it did, as it is to, or blank. */
static unsigned long long before[CELLS], after[CELLS];

static unsigned long long glyph_look(const u8 *rows, int shift)
{
	unsigned long long look = 0;

	for (int y = 0; y < 8; y++)
		look = look << 5 | rows[y] >> shift;

	return look;
}

static unsigned long long look_at(int cell)
{
	int row = cell / COLUMNS, code = ddram[row % 2 * 0x40 + row / 2 * COLUMNS + cell % COLUMNS];

	return code < 16 ? glyph_look(&cgram[code % 8 * 8], 0) : ROM_LOOK | code;
}

void st7920_bus_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	for (; len && !bus->error; len--, bytes++) {
		if (!bytes_left--) {
			bus->error = -EIO;
		} else if (rs) {
			*(in_cgram ? &cgram[address++] : &ddram[address++]) = *bytes;
		} else if (*bytes >= 0x40) {
			in_cgram = *bytes < 0x80;
			address = *bytes & (in_cgram ? 0x3f : 0x7f);
		}

		for (int cell = 0; rs && cell < CELLS; cell++) {
			unsigned long long look = look_at(cell);

			if (look != before[cell] && look != after[cell] && look != (ROM_LOOK | ' '))
				broken = "no cell shows another letter on the way";
		}
	}
}

/* Time and framing play no part here. */
void st7920_bus_delay(struct st7920_bus *bus, u32 ns)
{
}

void st7920_bus_cycles(struct st7920_bus *bus, const u8 *values, size_t len)
{
}

void st7920_bus_set_in_step(struct st7920_bus *bus, bool in_step)
{
}

static enum st7920_size narrow(struct st7920_grid *grid, u32 c)
{
	return ST7920_NARROW;
}

/* The letter itself, or one of its stand-ins. */
static bool reads_as(const struct st7920_scene *scene, unsigned long long look, u32 c)
{
	u8 rows[8];

	if (c >= ST7920_FIRST_GLYPH) {
		for (int y = 0; y < 8; y++)
			rows[y] = scene->glyphs[c - ST7920_FIRST_GLYPH][y];
		return look == glyph_look(rows, 0);
	}

	/* A bar that gets no slot is the nearest other, which may be none at all. */
	for (u32 bar = u'▁'; c >= u'▁' && c <= u'█' && bar <= u'█'; bar++)
		if (look == (ROM_LOOK | ' ') ||
		    look == glyph_look(st7920_font_glyph(small_font(), bar), 3))
			return true;

	for (; c; c = st7920_fallback(c))
		if (look == (ROM_LOOK | st7066_rom_code(scene->charset.rom, c)) ||
		    look == glyph_look(st7920_font_glyph(small_font(), c), 3))
			return true;

	return false;
}

static void write_rows(struct st7920_text *text, const u16 *pool, unsigned int size, u8 users)
{
	for (int row = 0; row < ROWS; row++) {
		if (text->rows[row].length && below(2))
			continue;

		text->rows[row].length = COLUMNS;
		for (int i = 0; i < COLUMNS; i++) {
			unsigned int glyph = below(40);

			text->rows[row].chars[i] = glyph < 8 && users >> glyph & 1 ?
						   ST7920_FIRST_GLYPH + glyph :
						   below(3) ? 'x' : pool[below(size)];
		}
	}
}

static void expect(const struct st7920_scene *scene, const struct st7920_wanted *wanted)
{
	for (int cell = 0; cell < CELLS; cell++) {
		int row = cell / COLUMNS;
		u8 code = wanted->ram[ST7920_DDRAM + row % 2 * 2 + row / 2][cell % COLUMNS];

		before[cell] = look_at(cell);
		after[cell] = code < 8 ? glyph_look(&wanted->ram[code / 2][code % 2 * 8], 0) :
					 ROM_LOOK | code;
		if (!reads_as(scene, after[cell], scene->text.rows[row].chars[cell % COLUMNS]))
			broken = "each cell is to show its letter or a stand-in";
	}
}

static const u16 letters[] =
	u"ąćęłńóśźżếệữбвгджзийлпфцчшщыэюяγδζλξ▁▂";

const char *no_cell_ever_shows_another_letter(void)
{
	static const struct st7920_bus_ops ops;
	static struct st7920_scene scene;
	static struct st7920_wanted wanted;
	struct st7920_bus bus = { .ops = &ops, .data_ns = 60, .command_ns = 60 };
	struct st7920_chip chip = { &st7066_controller, &bus };
	u8 users = below(256) & below(256);
	struct st7920_parts parts = { .fonts[ST7920_SMALL_FONT] = small_font() };
	u16 glyphs[ST7920_MAX_GLYPHS][ST7920_MAX_GLYPH_ROWS] = { };
	struct st7920_text_ram text_ram;

	scene = (struct st7920_scene){ .text.grid = { COLUMNS, ROWS, narrow }, .chips = 1 };
	scene.charset.rom = below(4);
	scene.charset.parts = &parts;
	scene.glyphs = glyphs;
	for (int i = 0; i < 64; i++)
		scene.glyphs[i / 8][i % 8] = users >> i / 8 & 1 ? 1 + below(31) : 0;
	memset(ddram, ' ', sizeof(ddram));

	for (int round = 0; round < 25 && !broken; round++) {
		/* The worker may miss some screens. */
		do {
			write_rows(&scene.text, letters + below(24), 1 + below(14), users);
			st7066_layout.render(&scene, &wanted);
		} while (!below(4));

		expect(&scene, &wanted);
		text_ram.view = wanted.view;
		memcpy(text_ram.ram, wanted.ram, sizeof(text_ram.ram));
		bus.error = 0;
		bytes_left = below(3) || !round ? ~0U : below(150);
		st7920_send_text(&chip, &text_ram);

		for (int i = 0; i < 64; i++)
			if (users >> i / 8 & 1 && cgram[i] != scene.glyphs[i / 8][i % 8])
				broken = "the user's glyphs are never touched";
		for (int cell = 0; cell < CELLS && !bus.error; cell++)
			if (look_at(cell) != after[cell])
				broken = "the glass ends up right";
	}

	return broken;
}
