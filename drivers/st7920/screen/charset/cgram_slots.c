// SPDX-License-Identifier: GPL-2.0-only
/* Assigns the CGRAM slots that the user leaves free to characters that an ST7066's ROM lacks. */

#include <linux/math.h>
#include <linux/string.h>

#include "accents.h"
#include "cgram_slots.h"

/*
 * When CGRAM slots run short, the characters with the highest weight get them. A character's weight
 * is 1 for having a slot already, plus 2 for each cell that shows it, plus these flags:
 * IRREPLACEABLE: no other character can stand in for it;
 * STILL: it is in a row that does not scroll;
 * BAR: it is a part of a bar graph in such a row.
 */
#define IRREPLACEABLE	BIT(8)
#define STILL		BIT(9)
#define BAR		BIT(10)

/* Unicode's block elements for bar graphs: rising from 1/8 to the full block, then narrowing. */
#define LOWEST_BAR	0x2581
#define FULL_BAR	0x2588
#define NARROWEST_BAR	0x258f

struct st7066_claim {
	u16 letter;
	u16 weight;
};

static bool st7066_is_bar(u16 c)
{
	return c >= LOWEST_BAR && c <= NARROWEST_BAR;
}

static int st7066_slot_of(const struct st7066_slots *slots, u16 letter)
{
	int slot;

	for (slot = 0; slot < ST7066_GLYPHS; slot++)
		if (slots->letters[slot] == letter)
			return slot;

	return -1;
}

/*
 * Fill @claims with the characters that need a CGRAM slot, and return their number. Set a bit in
 * *@users for each user-defined glyph that is shown.
 */
static unsigned int st7066_gather(const struct st7066_slots *slots, struct st7920_charset *charset,
				  const u16 *cells, const bool *moves, unsigned int count,
				  struct st7066_claim *claims, u8 *users)
{
	struct st7920_symbol symbol;
	unsigned int i, n, total = 0;

	for (i = 0; i < count; i += symbol.width) {
		symbol = st7066_charset_lookup(charset, cells[i]);
		if (symbol.source == ST7920_IN_CGRAM)
			*users |= BIT(symbol.code);
		if (symbol.source != ST7920_IN_FONT)
			continue;

		for (n = 0; n < total && claims[n].letter != symbol.code; n++)
			;

		/*
		 * Set a character's weight, its priority for a CGRAM slot, when it is first seen.
		 * Reset it when first seen in a row that does not scroll, so that scrolling cells
		 * do not affect how such a row looks.
		 */
		if (n == total || (!moves[i] && !(claims[n].weight & STILL))) {
			total += n == total;
			claims[n].letter = symbol.code;
			claims[n].weight = (st7066_is_bar(symbol.code) && !moves[i] ? BAR : 0) +
					   (moves[i] ? 0 : STILL) +
					   (st7920_fallback(symbol.code) ? 0 : IRREPLACEABLE) +
					   (st7066_slot_of(slots, symbol.code) >= 0);
		}
		if (!moves[i] || !(claims[n].weight & STILL))
			claims[n].weight += 2;
	}

	return total;
}

/* Move the entry with the best claim to a CGRAM slot to @claims[0]; the rest keep their order. */
static void st7066_promote(struct st7066_claim *claims, unsigned int count)
{
	struct st7066_claim heaviest;
	unsigned int i, best = 0;

	for (i = 1; i < count; i++)
		if (claims[i].weight > claims[best].weight)
			best = i;

	heaviest = claims[best];
	memmove(claims + 1, claims, best * sizeof(*claims));
	*claims = heaviest;
}

/*
 * Pick one of the @available CGRAM slots. Prefer one that is not on the display, and then an empty
 * one. To reuse a visible slot, the cells that show it have to be overwritten first.
 */
static int st7066_cheapest(const struct st7066_slots *slots, u8 available)
{
	u8 empty = 0;
	int slot;

	for (slot = 0; slot < ST7066_GLYPHS; slot++)
		empty |= !slots->letters[slot] << slot;

	if (available & ~slots->shown)
		available &= ~slots->shown;
	if (available & empty)
		available &= empty;

	return __ffs(available);
}

/*
 * Return the code of the bar-graph character, in ROM or CGRAM, that is nearest in size to @bar. A
 * short bar may become a space. Returns -1 if there is none to use.
 */
static int st7066_nearest_bar(const struct st7066_slots *slots, enum st7066_rom rom, u16 bar)
{
	int wanted = 8 - abs(bar - FULL_BAR), side = bar < FULL_BAR ? -1 : 1;
	int i, eighths, code;
	u16 c;

	for (i = 1; i < 16; i++) {
		eighths = wanted + (i % 2 ? -i : i + 1) / 2;
		if (eighths < 0 || eighths > 8)
			continue;
		if (!eighths)
			return wanted <= 4 ? ' ' : -1;

		c = FULL_BAR + side * (8 - eighths);
		code = st7066_rom_code(rom, c) ?: st7066_slot_of(slots, c);
		if (code >= 0)
			return code;
	}

	return -1;
}

static u16 st7066_code(const struct st7066_slots *slots, struct st7920_charset *charset,
		       struct st7920_symbol symbol)
{
	int slot;

	while (symbol.source == ST7920_IN_FONT) {
		slot = st7066_slot_of(slots, symbol.code);
		if (slot < 0 && st7066_is_bar(symbol.code))
			slot = st7066_nearest_bar(slots, charset->rom, symbol.code);
		if (slot >= 0)
			return slot;

		symbol = st7066_charset_lookup(charset, st7920_fallback(symbol.code));
	}

	return symbol.code;
}

void st7066_slots_assign(struct st7066_slots *slots, struct st7920_charset *charset, u8 users,
			 const u16 *cells, const bool *moves, unsigned int count, u8 *codes)
{
	struct st7066_claim claims[ST7066_CELLS];
	struct st7920_symbol symbol;
	unsigned int i, total, room;
	u8 available;
	int slot;
	u16 code;

	total = st7066_gather(slots, charset, cells, moves, count, claims, &users);
	for (slot = 0; slot < ST7066_GLYPHS; slot++)
		if (users & BIT(slot))
			slots->letters[slot] = 0;

	available = ~users;
	room = hweight8(available);
	for (i = 0; i < total && i < room; i++) {
		st7066_promote(claims + i, total - i);
		slot = st7066_slot_of(slots, claims[i].letter);
		if (slot >= 0)
			available &= ~BIT(slot);
	}

	for (i = 0; i < total && i < room; i++) {
		if (st7066_slot_of(slots, claims[i].letter) >= 0)
			continue;

		slot = st7066_cheapest(slots, available);
		slots->letters[slot] = claims[i].letter;
		available &= ~BIT(slot);
	}

	slots->shown = 0;
	for (i = 0; i < count; i += symbol.width) {
		symbol = st7066_charset_lookup(charset, cells[i]);
		code = st7066_code(slots, charset, symbol);
		codes[i] = code >> 8;
		codes[i + symbol.width - 1] = code;
		if (code < ST7066_GLYPHS)
			slots->shown |= BIT(code);
	}
}
