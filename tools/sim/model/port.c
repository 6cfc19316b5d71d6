// SPDX-License-Identifier: GPL-2.0-only
/* From pin edges and time to bytes: the serial and the parallel interface, and their timing. */

#include "model.h"

/* In nanoseconds: the slowest figure that any of the data sheets gives. */
#define T_POWER_UP	(40 * NSEC_PER_MSEC)
#define T_RESET		10000
#define T_CYCLE		2000
#define T_PULSE_WRITE	175
#define T_PULSE_READ	320
#define T_ADDRESS_SETUP	40
#define T_DATA_SETUP	160
#define T_DATA_DELAY	260
#define T_HOLD		25
#define T_SCLK_CYCLE	600
#define T_SCLK_PULSE	300
#define T_SID		40
#define T_CS		60
#define T_CS_IMITATION	10000	/* it restarts its SPI slave from an interrupt */

static void sim_require(struct sim_panel *panel, u64 now, u64 since, u32 least, const char *what)
{
	if (now < since + least)
		sim_breach(panel, "%s: %lld ns, not %u", what, (s64)(now - since), least);
}

static void sim_reset(struct sim_panel *panel)
{
	panel->state.chip.regs = (struct sim_registers){ .dl = 1, .id = 1 };
	panel->second_nibble = false;
	panel->low_byte = false;
	panel->expect_x = false;
	panel->ones = 0;
	panel->bits = -1;
}

void sim_power_up(struct sim_panel *panel, u64 now)
{
	struct sim_state *state = &panel->state;

	prandom_bytes_state(&panel->faults.random, state->chip.gdram, sizeof(state->chip.gdram));
	memset(state->chip.cgram, 0, sizeof(state->chip.cgram));
	memset(state->chip.ddram, ' ', sizeof(state->chip.ddram));
	sim_reset(panel);

	/* Half a byte has been shifted in as the lines settled, and the first byte is lost. */
	panel->bits = 3 + 4;
	panel->header = 0;
	panel->shifter = sim_random(panel) & 0x0e;
	panel->lose_byte = true;

	panel->ready = now + T_POWER_UP;
	panel->ready_in_burst = panel->ready;
}

static u8 *sim_access(struct sim_panel *panel, bool writing, u64 now)
{
	panel->ready = now + panel->timing.command;
	panel->ready_in_burst = now + panel->timing.data;
	panel->burst_rs = true;

	return sim_is_st7066(panel) ? sim_st7066_access(panel, writing) :
				      sim_st7920_access(panel, writing);
}

void sim_execute(struct sim_panel *panel, bool rs, u8 byte, u64 now)
{
	u8 *ram;

	if (rs) {
		ram = sim_access(panel, true, now);
		if (*ram != byte)
			panel->state.changed_ns = now;
		*ram = byte;
		panel->dummy_read = true;
		return;
	}

	panel->ready = now + (sim_is_st7066(panel) ? sim_st7066_instruction(panel, byte, now) :
						     sim_st7920_instruction(panel, byte, now));
	panel->ready_in_burst = panel->expect_x ? now + panel->timing.data : panel->ready;
	panel->burst_rs = false;
}

/* The chip has no buffer: what comes while it is busy is dropped. */
static bool sim_accepts(struct sim_panel *panel, bool rs, u64 now)
{
	u64 ready = rs == panel->burst_rs ? panel->ready_in_burst : panel->ready;

	if (!panel->state.powered || !panel->level[PIN_RESET])
		sim_breach(panel, "a byte while the panel is off or in reset");
	else if (now < ready)
		sim_breach(panel, "%s %llu ns too early", rs ? "data" : "an instruction",
			   ready - now);
	else
		return true;

	return false;
}

static void sim_receive(struct sim_panel *panel, bool rs, u8 byte, u64 now)
{
	u64 counted_until = max(now, panel->ready);

	panel->state.bytes++;
	if (!panel->lose_byte)
		sim_execute(panel, rs, byte, now);
	panel->lose_byte = false;

	if (panel->ready > counted_until)
		panel->state.busy_ns += panel->ready - counted_until;
}

/* Counts a fault down, and tells whether this edge is its turn. */
static bool sim_strikes(u32 *countdown)
{
	return *countdown && !--*countdown;
}

/* Five ones are the sync. RW, RS and a zero follow, and then bytes of sixteen bits each. */
void sim_shift_in(struct sim_panel *panel, bool bit, u64 now)
{
	bool rs = panel->header & 2, rw = panel->header & 4;
	u16 word;

	panel->ones = bit ? panel->ones + 1 : 0;
	if (panel->ones == 5) {
		panel->ones = 0;
		panel->bits = 0;
		return;
	}

	if (panel->bits < 0)
		return;
	if (panel->bits++ < 3) {
		panel->header = (panel->header << 1 | bit) & 7;
		return;
	}

	panel->shifter = panel->shifter << 1 | bit;
	if (panel->bits < 3 + 16)
		return;

	panel->bits = 3;
	word = panel->shifter;
	if (rw || (panel->header & 1) || (word & 0x0f0f))
		sim_breach(panel, "serial frame %x %04x", panel->header, word);
	if (!rw && sim_accepts(panel, rs, now))
		sim_receive(panel, rs, (word >> 8 & 0xf0) | (word >> 4 & 0x0f), now);
}

/* A rising edge of SCLK. */
void sim_serial_clock(struct sim_panel *panel, bool bit, u64 now)
{
	if (!panel->serial || !panel->level[PIN_RS]) {
		sim_breach(panel, "SCLK runs while CS is low or PSB is high");
		return;
	}

	sim_require(panel, now, panel->changed[PIN_RS], panel->imitation ? T_CS_IMITATION : T_CS,
		    "CS set-up");
	sim_require(panel, now, panel->last_bit, T_SCLK_CYCLE, "SCLK cycle");
	panel->last_bit = now;

	if (!sim_strikes(&panel->faults.drop))
		sim_shift_in(panel, bit ^ sim_strikes(&panel->faults.flip), now);
}

static void sim_serial_edge(struct sim_panel *panel, enum sim_pin pin, bool level, u64 now)
{
	if (pin == PIN_RS && !level) {
		sim_require(panel, now, panel->last_bit, T_CS, "CS hold");
		panel->ones = 0;
		panel->bits = -1;
	} else if (pin == PIN_RW) {
		sim_require(panel, now, panel->last_bit, T_SID, "SID hold");
	} else if (pin == PIN_E) {
		sim_require(panel, now, panel->changed[PIN_E], T_SCLK_PULSE, "SCLK pulse");
		if (!level)
			return;

		sim_require(panel, now, panel->changed[PIN_RW], T_SID, "SID set-up");
		sim_serial_clock(panel, panel->level[PIN_RW], now);
	}
}

/* What the faults in the cable make of the data lines. A stuck line is stuck at the host. */
static u8 sim_cable(struct sim_panel *panel, u8 value)
{
	struct sim_faults *faults = &panel->faults;

	if (faults->swapped && hweight8(value & faults->swapped) == 1)
		value ^= faults->swapped;

	return (value & ~faults->stuck) | (faults->stuck_levels & faults->stuck);
}

static void sim_write_cycle(struct sim_panel *panel, u64 now)
{
	bool rs = panel->level[PIN_RS];
	u8 value = sim_cable(panel, panel->data);

	sim_require(panel, now, panel->data_changed, T_DATA_SETUP, "data set-up");
	if (sim_strikes(&panel->faults.flip))
		value ^= 0x80 >> sim_random(panel) % (sim_is_four_bit(panel) ? 4 : 8);
	if (sim_strikes(&panel->faults.drop))
		return;

	if (panel->second_nibble) {
		panel->second_nibble = false;
		sim_receive(panel, rs, (panel->latch & 0xf0) | value >> 4, now);
	} else if (!sim_accepts(panel, rs, now)) {
		return;
	} else if (panel->state.chip.regs.dl) {
		sim_receive(panel, rs, value, now);
	} else {
		panel->second_nibble = true;
		panel->latch = value;
	}
}

/* Loads the latch as E rises. */
static void sim_read_cycle(struct sim_panel *panel, u64 now)
{
	unsigned int pin;

	panel->state.reads++;
	for (pin = 0; pin < 8; pin++)
		if (panel->line[pin] != NOT_WIRED && (panel->driven & BIT_ULL(panel->line[pin])))
			sim_breach(panel, "the host and the panel both drive DB%u", pin);

	if (panel->second_nibble) {
		panel->second_nibble = false;
		panel->latch <<= 4;
		return;
	}

	panel->second_nibble = !panel->state.chip.regs.dl;
	if (!panel->level[PIN_RS]) {
		panel->latch = (now < panel->ready || panel->faults.busy) << 7 |
			       panel->state.chip.regs.ac;
	} else if (!sim_accepts(panel, true, now) || panel->dummy_read) {
		panel->dummy_read = false;
		panel->latch = sim_random(panel);
	} else {
		panel->latch = *sim_access(panel, false, now);
	}
}

static void sim_parallel_edge(struct sim_panel *panel, enum sim_pin pin, bool level, u64 now)
{
	bool reading = panel->level[PIN_RW];

	if (pin == PIN_RW && level && !panel->level_shifter)
		sim_breach(panel, "RW is high, and a 5 V panel would drive the host");

	if (pin != PIN_E) {
		if (!panel->level[PIN_E])
			sim_require(panel, now, panel->changed[PIN_E], T_HOLD, "hold");
		else if (pin >= PIN_RS)
			sim_breach(panel, "RS or RW changes while E is high");
	} else if (level) {
		sim_require(panel, now, max(panel->changed[PIN_RS], panel->changed[PIN_RW]),
			    T_ADDRESS_SETUP, "address set-up");
		sim_require(panel, now, panel->rose, T_CYCLE, "E cycle");
		panel->rose = now;
		if (reading)
			sim_read_cycle(panel, now);
	} else {
		sim_require(panel, now, panel->rose, reading ? T_PULSE_READ : T_PULSE_WRITE,
			    "E pulse");
		if (!reading)
			sim_write_cycle(panel, now);
	}
}

void sim_set_pin(struct sim_panel *panel, enum sim_pin pin, bool level, u64 now)
{
	if (panel->level[pin] == level)
		return;

	if (pin == PIN_BACKLIGHT) {
		panel->state.backlight = level != panel->backlight_active_low;
	} else if (pin == PIN_VDD) {
		panel->state.powered = level;
		sim_power_up(panel, now);
	} else if (pin == PIN_RESET) {
		if (level)
			sim_require(panel, now, panel->changed[pin], T_RESET, "reset pulse");
		sim_reset(panel);
	} else if (panel->serial) {
		sim_serial_edge(panel, pin, level, now);
	} else {
		sim_parallel_edge(panel, pin, level, now);
	}

	sim_note_level(panel, pin, level);
	panel->changed[pin] = now;
	if (pin < PIN_RS)
		panel->data_changed = now;
}

/* What the host reads on a data line that it does not drive. */
bool sim_get_data_pin(struct sim_panel *panel, unsigned int pin, u64 now)
{
	u8 value = 0xff;

	if (!panel->serial && panel->state.powered && panel->level[PIN_RW] && panel->level[PIN_E]) {
		sim_require(panel, now, panel->rose, T_DATA_DELAY, "data delay");
		value = panel->state.chip.regs.dl ? panel->latch : panel->latch | 0x0f;
	}

	return sim_cable(panel, value) & BIT(pin);
}
