// SPDX-License-Identifier: GPL-2.0-only
/* What the glass shows, given the state of the chip. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "glass.h"

const struct rom *rom_get(void)
{
	static const struct rom *rom;
	int fd;

	if (rom)
		return rom;

	fd = open(ROM_PATH, O_RDONLY);
	rom = mmap(NULL, sizeof(*rom), PROT_READ, MAP_SHARED, fd, 0);
	if (rom == MAP_FAILED)
		err(1, ROM_PATH);
	close(fd);

	return rom;
}

void sim_read_state(const char *panel, struct sim_state *state)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), SIM_PATH "/%s/state", panel);
	fd = open(path, O_RDONLY);
	if (fd < 0 || read(fd, state, sizeof(*state)) != sizeof(*state))
		err(1, "%s", path);
	close(fd);
}

/* A code that the ROM does not have shows as a pattern that no test expects. */
static unsigned int rom_row(unsigned int character, int row)
{
	return character ? rom_get()->glyph[character][row] : 0xaaaaU >> row % 2;
}

static unsigned int word_at(const __u8 *bytes)
{
	return bytes[0] << 8 | bytes[1];
}

static unsigned int st7920_text(const struct sim_state *state, const struct sim_chip *chip,
				size_t address, int row)
{
	const struct rom *rom = rom_get();
	unsigned int code = word_at(&chip->ddram[2 * address]);

	if (code < 0x10)
		return word_at(&chip->cgram[(code & 6) * 16 + 2 * row]);
	if (code >= 0xa100)
		return rom_row((state->controller == SIM_ST7920_GB ? rom->gb2312 : rom->big5)[code],
			       row);

	return (rom_row(rom->half_width[code >> 8], row) & 0xff00) |
	       rom_row(rom->half_width[code & 0xff], row) >> 8;
}

/* Sixteen dots of the 256x32 that the chip scans. */
static unsigned int st7920_word(const struct sim_state *state, const struct sim_chip *chip,
				int common, size_t word, bool blink)
{
	const struct sim_registers *regs = &chip->regs;
	int y = (common + regs->scroll) % 64, line = y / 16, row = y % 16;
	size_t address = line * 16UL + (word + regs->shift) % 16;
	unsigned int dots = st7920_text(state, chip, address, row);

	if (regs->ram == SIM_DDRAM && regs->ac == address) {
		if (regs->c && row == 15)
			dots = 0xffff;
		if (regs->b && blink)
			dots ^= 0xffff;
	}
	if (regs->g)
		dots ^= word_at(&chip->gdram[y][2 * word]);

	return regs->reversed >> line & 1 ? ~dots : dots;
}

static unsigned int st7066_cell(const struct sim_state *state, const struct sim_chip *chip, int y,
				int column, bool blink)
{
	const struct sim_registers *regs = &chip->regs;
	int line = state->split ? column / 8 : y / LCD_CELL_HEIGHT, row = y % LCD_CELL_HEIGHT;
	int offset = (state->split ? column % 8 : line / 2 * state->width + column) + regs->shift;
	int address = line % 2 * 0x40 + offset % (regs->n ? 40 : 80);
	int code = chip->ddram[address % 128],
	    character = rom_get()->character_lcd[state->rom][code];

	if (line % 2 && !regs->n)
		return 0;

	if (regs->ram == SIM_DDRAM && regs->ac == address &&
	    ((regs->c && row == 7) || (regs->b && blink)))
		return 0x1f;
	if (code < 0x10)
		return chip->cgram[code % 8 * 8 + row] & 0x1f;

	return character ? rom_get()->cell[character][row] : rom_row(0, row) >> 11;
}

void glass_render(struct glass *glass, const struct sim_state *state, bool blink_phase)
{
	bool characters = state->controller == SIM_ST7066;
	int each = characters ? LCD_CELL_WIDTH : 16;

	memset(glass, 0, sizeof(*glass));
	glass->cell_width = characters ? LCD_CELL_WIDTH : CELL_WIDTH;
	glass->cell_height = characters ? LCD_CELL_HEIGHT : CELL_HEIGHT;
	glass->width = state->width * (characters ? LCD_CELL_WIDTH : 1);
	glass->height = state->height * (characters ? LCD_CELL_HEIGHT : 1);

	for (int y = 0; y < glass->height; y++) {
		const struct sim_chip *chip = &state->chip;
		int own_y = state->chips > 1 ? y % (2 * glass->cell_height) : y;

		if (own_y != y)
			chip = &state->lower;
		if (!state->powered || !chip->regs.d || chip->regs.standby)
			continue;

		for (int x = 0; x < glass->width; x += each) {
			/* The lower half of a 128x64 panel is the right half of the scan. */
			unsigned int dots =
				characters ? st7066_cell(state, chip, own_y, x / each,
							 blink_phase) :
					     st7920_word(state, chip, y % 32,
							 own_y / 32 * 8 + x / 16, blink_phase);

			for (int i = 0; dots && i < each && x + i < glass->width; i++)
				glass->dot[y][x + i] = dots >> (each - 1 - i) & 1;
		}
	}
}

static int gap(const struct glass *glass)
{
	return glass->cell_width == LCD_CELL_WIDTH;
}

int glass_outer_width(const struct glass *glass)
{
	return glass->width + gap(glass) * (glass->width / glass->cell_width - 1);
}

int glass_outer_height(const struct glass *glass)
{
	return glass->height + gap(glass) * (glass->height / glass->cell_height - 1);
}

/* @x and @y count the gaps too, and may be outside the glass. */
enum look glass_look(const struct glass *glass, int x, int y)
{
	int across = glass->cell_width + gap(glass), down = glass->cell_height + gap(glass);

	if (x < 0 || y < 0 || x >= glass_outer_width(glass) || y >= glass_outer_height(glass) ||
	    x % across == glass->cell_width || y % down == glass->cell_height)
		return LOOK_GAP;

	return LOOK_OFF + glass->dot[y - y / down * gap(glass)][x - x / across * gap(glass)];
}
