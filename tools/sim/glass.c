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
	int line = state->split ? column / 8 : y / CELL_HEIGHT, row = y % CELL_HEIGHT;
	int offset = (state->split ? column % 8 : line / 2 * state->width + column) + regs->shift;
	int address = line % 2 * 0x40 + offset % (regs->n ? 40 : 80);
	int code = chip->ddram[address % 128];

	if (line % 2 && !regs->n)
		return 0;

	if (regs->ram == SIM_DDRAM && regs->ac == address &&
	    ((regs->c && row == 15) || (regs->b && blink)))
		return 0xff;
	if (code < 0x10)
		return (chip->cgram[code % 8 * 8 + row / 2] & 0x1f) << 2;

	return rom_row(rom_get()->module[state->rom][code], row) >> 8;
}

void glass_render(struct glass *glass, const struct sim_state *state, bool blink_phase)
{
	bool characters = state->controller == SIM_ST7066;
	int each = characters ? 8 : 16;

	memset(glass, 0, sizeof(*glass));
	glass->width = state->width * (characters ? CELL_WIDTH : 1);
	glass->height = state->height * (characters ? CELL_HEIGHT : 1);

	for (int y = 0; y < glass->height; y++) {
		const struct sim_chip *chip = &state->chip;
		int own_y = state->chips > 1 ? y % 32 : y;

		if (own_y != y)
			chip = &state->lower;
		if (!state->powered || !chip->regs.d || chip->regs.standby)
			continue;

		for (int x = 0; x < glass->width; x += each) {
			/* The lower half of a 128x64 panel is the right half of the scan. */
			unsigned int dots =
				characters ? st7066_cell(state, chip, own_y, x / 8, blink_phase) :
					     st7920_word(state, chip, y % 32,
							 own_y / 32 * 8 + x / 16, blink_phase);

			for (int i = 0; dots && i < each && x + i < glass->width; i++)
				glass->dot[y][x + i] = dots >> (each - 1 - i) & 1;
		}
	}
}
