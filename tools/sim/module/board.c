// SPDX-License-Identifier: GPL-2.0-only
/* A panel of one or two controllers: how it is wired, and what holds between the two. */

#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

static int sim_read_wiring(struct device *dev, struct sim_panel *panel)
{
	static const char * const names[PIN_COUNT] = {
		[PIN_RS] = "rs-line", "rw-line", "e-line",
		"reset-line", "vdd-line", "backlight-line",
	};
	int pin, count = device_property_count_u32(dev, "data-lines");

	memset32(panel->line, NOT_WIRED, PIN_COUNT);
	panel->serial = count < 0;
	if (count == 4 || count == 8)
		device_property_read_u32_array(dev, "data-lines", &panel->line[8 - count], count);
	else if (!panel->serial)
		return dev_err_probe(dev, -EINVAL, "data-lines must have 4 or 8 lines\n");

	panel->level_shifter = device_property_read_bool(dev, "level-shifter");
	panel->low_lines_grounded = device_property_read_bool(dev, "low-lines-grounded");
	panel->backlight_active_low = device_property_read_bool(dev, "backlight-active-low");

	for (pin = 0; pin < PIN_COUNT; pin++) {
		if (names[pin])
			device_property_read_u32(dev, names[pin], &panel->line[pin]);
		if (panel->line[pin] != NOT_WIRED && panel->line[pin] >= SIM_LINES)
			return dev_err_probe(dev, -EINVAL, "there is no line %u\n",
					     panel->line[pin]);
	}

	return 0;
}

static int sim_read_panel(struct device *dev, struct sim_panel *panel)
{
	static const char * const names[] = { "st7920-0b", "st7920-0a", "st7066" };
	static const char * const roms[] = { "0a", "0r", "0t", "shared" };
	u32 size[2];
	int ret;

	ret = device_property_match_property_string(dev, "controller", names, ARRAY_SIZE(names));
	if (ret < 0 || device_property_read_u32_array(dev, "size", size, 2))
		return dev_err_probe(dev, -EINVAL, "a panel needs a controller and a size\n");

	panel->state.controller = ret;
	ret = device_property_match_property_string(dev, "rom", roms, ARRAY_SIZE(roms));
	panel->state.rom = max(ret, 0);
	panel->state.width = size[0];
	panel->state.height = size[1];
	panel->state.split = size[0] == 16 && size[1] == 1 &&
			     !device_property_read_bool(dev, "one-line");

	/* An ST7920 here is no faster between data bytes than real ones have proved to be. */
	if (sim_is_st7066(panel))
		panel->timing = (struct sim_timing){ 43000, 43000, 1530000 };
	else
		panel->timing = (struct sim_timing){ panel->serial ? 20000 : 32000, 72000,
						     4600000 };

	device_property_read_u32(dev, "imitation", &panel->imitation);
	device_property_read_u32(dev, "data-ns", &panel->timing.data);
	device_property_read_u32(dev, "command-ns", &panel->timing.command);
	device_property_read_u32(dev, "clear-ns", &panel->timing.clear);

	return 0;
}

int sim_board_read(struct sim_board *board)
{
	struct sim_panel *panel = board->panels;
	int ret;

	ret = sim_read_wiring(board->dev, panel) ?: sim_read_panel(board->dev, panel);
	if (ret)
		return ret;

	panel[1] = panel[0];
	board->chips = device_property_read_u32(board->dev, "e2-line", &panel[1].line[PIN_E]) ? 1 :
												2;
	sim_for_each_panel(panel, board)
		sim_connect(panel, sim_now());

	return 0;
}

/* The board that a node names as its "panel". None can be unbound or unloaded, so it stays. */
struct sim_board *sim_board_of(struct device *dev)
{
	struct device_node *node __free(device_node) = of_parse_phandle(dev->of_node, "panel", 0);
	struct platform_device *gpio = of_find_device_by_node(node);
	struct sim_board *board;

	if (!gpio)
		return dev_err_ptr_probe(dev, -EINVAL, "no panel\n");

	board = platform_get_drvdata(gpio);
	put_device(&gpio->dev);

	return board ?: ERR_PTR(-EPROBE_DEFER);
}

static bool sim_has_cursor(const struct sim_panel *panel)
{
	const struct sim_registers *regs = &panel->state.chip.regs;

	return regs->d && (regs->c || regs->b);
}

void sim_board_set_lines(struct sim_board *board, u64 mask, u64 levels, bool drive, u64 now)
{
	struct sim_panel *panel, *upper = &board->panels[0], *lower = &board->panels[1];
	bool by_noise;

	if (board->chips == 1) {
		sim_set_lines(upper, mask, levels, drive, now);
		return;
	}

	by_noise = sim_has_cursor(upper) && sim_has_cursor(lower);
	sim_for_each_panel(panel, board)
		sim_set_lines(panel, mask, levels, drive, now);

	if (upper->level[PIN_RW] && upper->level[PIN_E] && lower->level[PIN_E])
		sim_breach(upper, "both controllers drive the bus");
	if (!by_noise && sim_has_cursor(upper) && sim_has_cursor(lower))
		sim_breach(upper, "both controllers show a cursor");
}

bool sim_board_get_line(struct sim_board *board, unsigned int line, u64 now)
{
	bool lower = board->chips > 1 && board->panels[1].level[PIN_E];

	return sim_get_line(&board->panels[lower], line, now);
}

void sim_board_state(struct sim_board *board, struct sim_state *state)
{
	const struct sim_state *lower = &board->panels[1].state;
	struct sim_panel *panel;

	sim_for_each_panel(panel, board)
		sim_st7920_check_rest(panel, sim_now());

	*state = board->panels->state;
	state->chips = board->chips;
	sim_for_each_panel(panel, board)
		state->fault_pending |= panel->faults.flip || panel->faults.drop;
	if (board->chips == 1)
		return;

	if (!state->breaches)
		strscpy(state->first_breach, lower->first_breach);
	state->breaches += lower->breaches;
	state->unproven += lower->unproven;
	state->bytes += lower->bytes;
	state->reads += lower->reads;
	state->one_line_ns = max(state->one_line_ns, lower->one_line_ns);
	state->busy_ns += lower->busy_ns;
	state->changed_ns = max(state->changed_ns, lower->changed_ns);
	state->lower = lower->chip;
}

/* A PCF8574 comes up with all its pins high, and an MCP23008 with all as inputs. */
void sim_board_power_up(struct sim_board *board, u64 now)
{
	struct sim_expander *expander = &board->expander;
	struct sim_panel *panel;

	sim_for_each_panel(panel, board)
		sim_power_up(panel, now);
	if (!expander->kind)
		return;

	*expander = (struct sim_expander){ expander->kind, .registers = { 0xff } };
	sim_preset_lines(board->panels, 0xff, expander->kind == SIM_PCF8574);
}
