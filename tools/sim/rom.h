/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_ROM_H
#define SIM_ROM_H

#include <stdint.h>

#include "state.h"

/* Where the guest has the file that mkrom makes. */
#ifndef ROM_PATH
#define ROM_PATH	"/share/rom.bin"
#endif

/* The character ROMs as maps to Unicode, and a font to draw them with. */
struct rom {
	uint16_t half_width[256];
	uint16_t character_lcd[SIM_ROMS][256];
	uint16_t gb2312[65536];
	uint16_t big5[65536];

	/* Rows of 16 dots, the leftmost on top. A narrow glyph has the left half. */
	uint16_t glyph[65536][16];
	uint8_t wide[65536];

	/* The same characters on a character LCD: rows of 5 dots, as in its CGRAM. */
	uint8_t cell[65536][8];
};

#endif
