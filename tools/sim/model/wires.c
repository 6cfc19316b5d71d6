// SPDX-License-Identifier: GPL-2.0-only
/* From the host's lines to the panel's pins. */

#include "model.h"

/* The level of a pin that nothing drives. */
static bool sim_resting_level(const struct sim_panel *panel, enum sim_pin pin)
{
	bool wired = panel->line[pin] != NOT_WIRED;

	if (pin < PIN_RS)
		return wired || !panel->low_lines_grounded;
	if (pin == PIN_RESET)
		return true;

	/* Supplies and CS are tied high if they have no GPIO. */
	return !wired && (pin == PIN_VDD || pin == PIN_BACKLIGHT || pin == PIN_RS);
}

/* Powers up a panel whose wiring and controller have been filled in. */
void sim_connect(struct sim_panel *panel, u64 now)
{
	unsigned int pin;

	for (pin = 0; pin < PIN_COUNT; pin++)
		panel->level[pin] = sim_resting_level(panel, pin);

	prandom_seed_state(&panel->faults.random, 7920);
	panel->faults.clock_percent = 100;
	panel->state.powered = panel->level[PIN_VDD];
	panel->state.backlight = panel->level[PIN_BACKLIGHT];
	sim_power_up(panel, now);
}

/* The lines in @mask came up with the power, high or undriven, so the chip saw no edge. */
void sim_preset_lines(struct sim_panel *panel, u64 mask, bool high)
{
	unsigned int pin;

	panel->driven &= ~mask;
	panel->state.lines = high ? panel->state.lines | mask : panel->state.lines & ~mask;

	for (pin = 0; pin < PIN_COUNT; pin++)
		if (panel->line[pin] != NOT_WIRED && mask & BIT_ULL(panel->line[pin]))
			panel->level[pin] = high || sim_resting_level(panel, pin);

	panel->state.backlight = panel->level[PIN_BACKLIGHT] != panel->backlight_active_low;
}

/* Drives the lines in @mask to @levels, or lets go of them. */
void sim_set_lines(struct sim_panel *panel, u64 mask, u64 levels, bool drive, u64 now)
{
	unsigned int pin;
	u64 line;

	panel->driven = drive ? panel->driven | mask : panel->driven & ~mask;
	panel->state.lines = (panel->state.lines & ~mask) | (levels & mask);

	for (pin = 0; pin < PIN_COUNT; pin++) {
		line = panel->line[pin] == NOT_WIRED ? 0 : BIT_ULL(panel->line[pin]);
		if (mask & line)
			sim_set_pin(panel, pin, drive ? !!(levels & line) :
						sim_resting_level(panel, pin), now);
	}
}

bool sim_get_line(struct sim_panel *panel, unsigned int line, u64 now)
{
	unsigned int pin;

	for (pin = 0; pin < 8; pin++)
		if (panel->line[pin] == line && !(panel->driven & BIT_ULL(line)))
			return sim_get_data_pin(panel, pin, now);

	return panel->state.lines >> line & 1;
}
