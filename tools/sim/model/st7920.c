// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920's instruction sets and RAM, after version 4.0 of its data sheet. */

#include "model.h"

/* How long D=0 with G=1 may last, on the way to something else. */
#define HARMFUL_REST_NS	(100 * NSEC_PER_MSEC)

#define LAST_OPAQUE_FIRMWARE	27

void sim_st7920_check_rest(struct sim_panel *panel, u64 now)
{
	struct sim_registers *regs = &panel->state.chip.regs;

	if (!panel->state.powered || regs->d || !regs->g) {
		panel->harmful_since = 0;
	} else if (!panel->harmful_since) {
		panel->harmful_since = now;
	} else if (now > panel->harmful_since + HARMFUL_REST_NS) {
		sim_breach(panel, "resting with the display off and graphics on");
		panel->harmful_since = now;
	}
}

static void sim_function_set(struct sim_panel *panel, u8 code)
{
	struct sim_registers *regs = &panel->state.chip.regs;
	bool dl = panel->serial ? regs->dl : code & 0x10;
	bool re = code & 0x04;
	bool g = re ? code & 0x02 : regs->g;
	int changes = (dl ^ regs->dl) + (re ^ regs->re) + (g ^ regs->g);

	/* While a 4-bit bus is taken for an 8-bit one, the host has no say over RE and G. */
	bool lone_nibble = sim_is_four_bit(panel) && regs->dl;

	if (changes > 1 && !lone_nibble)
		sim_breach(panel, "Function Set %02xh changes two of DL, RE and G", code);

	/* "Change DL first, then RE." */
	if (dl != regs->dl) {
		panel->state.resyncs += dl && regs->d;
		regs->dl = dl;
	} else {
		regs->re = re;
		regs->g = g;
	}
}

static u32 sim_extended_instruction(struct sim_panel *panel, u8 code, bool expect_x)
{
	struct sim_registers *regs = &panel->state.chip.regs;

	if (code >= 0x80 && !expect_x) {
		if (code & 0x40)
			sim_breach(panel, "GDRAM has no row %u", code & 0x7f);
		regs->y = code & 0x3f;
		panel->expect_x = true;
	} else if (code >= 0x80) {
		if (code & 0x70)
			sim_breach(panel, "GDRAM has no word %u", code & 0x7f);
		regs->ram = SIM_GDRAM;
		regs->ac = code & 0x0f;
		panel->state.unproven += regs->d && (regs->c || regs->b);
	} else if (code >= 0x40 && regs->sr) {
		regs->scroll = panel->imitation ? 0 : code & 0x3f;
	} else if (code >= 0x08) {
		sim_breach(panel, "%02xh is no extended instruction", code);

		/* Printers' firmware sends its only Display On here, and their panels work. */
		if (code >> 2 == 3)
			sim_basic_instruction(panel, code);
	} else if (code >= 0x04) {
		regs->reversed ^= BIT(code & 3);
	} else if (code >= 0x02) {
		regs->sr = code & 1;
	} else if (code) {
		regs->standby = !panel->imitation;
		panel->state.standbys++;
	}

	return panel->timing.command;
}

u32 sim_st7920_instruction(struct sim_panel *panel, u8 code, u64 now)
{
	struct sim_registers *regs = &panel->state.chip.regs;
	bool expect_x = panel->expect_x;
	u32 busy = panel->timing.command;

	sim_st7920_check_rest(panel, now);

	if (panel->low_byte)
		sim_breach(panel, "instruction %02xh after half a word", code);
	if (expect_x && code < 0x80)
		sim_breach(panel, "instruction %02xh between GDRAM Y and X", code);

	/* Return Home, with SR left set although nothing is scrolled. */
	panel->state.unproven += code >> 1 == 1 && !regs->re && regs->sr && !regs->scroll;

	regs->standby = 0;
	panel->low_byte = false;
	panel->expect_x = false;
	panel->dummy_read = true;

	if (fls(code) == 6)
		sim_function_set(panel, code);
	else if (regs->re)
		busy = sim_extended_instruction(panel, code, expect_x);
	else if (fls(code) == 7 && regs->sr)
		sim_breach(panel, "Set CGRAM Address with SR=1");
	else if (code >= 0xc0)
		sim_breach(panel, "DDRAM has no address %02xh", code & 0x7f);
	else
		busy = sim_basic_instruction(panel, code);

	sim_st7920_check_rest(panel, now);

	return busy;
}

/* A TFT has one picture. It drops GDRAM while G is off; old firmware draws spaces over it. */
static u8 *sim_imitate_write(struct sim_panel *panel, u8 *byte)
{
	struct sim_chip *chip = &panel->state.chip;
	unsigned int y;

	if (chip->regs.ram == SIM_DDRAM && panel->imitation <= LAST_OPAQUE_FIRMWARE)
		for (y = 0; y < 16; y++)
			chip->gdram[(byte - chip->ddram) / 32 * 16 + y][(byte - chip->ddram) % 32] =
				0;

	return chip->regs.ram == SIM_GDRAM && !chip->regs.g ? &panel->dropped : byte;
}

/* Returns the byte that the address counter points to, and moves the counter on. */
u8 *sim_st7920_access(struct sim_panel *panel, bool writing)
{
	struct sim_state *state = &panel->state;
	struct sim_registers *regs = &state->chip.regs;
	u8 last = regs->ram == SIM_GDRAM ? 0x0f : 0x3f;
	u8 *ram = regs->ram == SIM_GDRAM ? state->chip.gdram[regs->y] :
		  regs->ram == SIM_CGRAM ? state->chip.cgram : state->chip.ddram;
	u8 *byte = &ram[(regs->ac & last) * 2 + panel->low_byte];

	if (panel->expect_x)
		sim_breach(panel, "data between GDRAM Y and X");

	if (panel->imitation && writing)
		byte = sim_imitate_write(panel, byte);

	regs->standby = 0;
	panel->expect_x = false;
	panel->low_byte = !panel->low_byte;
	if (panel->low_byte)
		return byte;

	regs->ac = (regs->ac + (regs->id ? 1 : -1)) & last;
	if (writing && regs->s && regs->ram == SIM_DDRAM)
		sim_shift(panel, regs->id);

	return byte;
}
