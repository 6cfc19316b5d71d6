// SPDX-License-Identifier: GPL-2.0-only
/* Reads a panel's wires from a device tree. */

#include <string.h>

#include "boot/wiring.h"

static void add(struct wiring *wiring, const char *name, const char *parameter, gint64 gpio)
{
	wiring->wires[wiring->count++] = (struct wire){ name, parameter, gpio };
}

/* Add a wire for entry @index of a GPIO property. Return false if there is no such entry. */
static bool add_gpio(struct wiring *wiring, const char *name, const char *parameter, int node,
		     const char *property, int index)
{
	gint64 gpio = uses_gpio(wiring->fdt, node, property, index);

	if (gpio >= 0)
		add(wiring, name, parameter, gpio);

	return gpio >= 0;
}

/*
 * Add the clock and data wires of a bus. In each of the Pi's pin groups, the clock has the highest
 * GPIO number, and data the next highest.
 */
static void add_bus_pins(struct wiring *wiring, const char *data, const char *clock, int state)
{
	g_autofree char *name = g_strdup_printf("pinctrl-%d", state);
	guint32 gpios = uses_group(wiring->fdt, tree_follow(wiring->fdt, wiring->pins, name, 0));
	int last = g_bit_nth_msf(gpios, -1), before = last > 0 ? g_bit_nth_msf(gpios, last) : -1;

	add(wiring, data, NULL, before < 0 ? ELSEWHERE : before);
	add(wiring, clock, NULL, before < 0 ? ELSEWHERE : last);
}

static void add_i2c(struct wiring *wiring)
{
	const void *fdt = wiring->fdt;
	int above = fdt_parent_offset(fdt, wiring->bus), state = 0;

	add(wiring, "GND", NULL, GROUND);
	add(wiring, "VCC", NULL, SUPPLY);

	if (!fdt_node_check_compatible(fdt, above, "i2c-mux-pinctrl")) {
		wiring->pins = above;
		state = tree_cell(fdt, wiring->bus, "reg", 0, 0) & 0xff;
	}

	if (add_gpio(wiring, "SDA", NULL, wiring->bus, "gpios", 0))
		add_gpio(wiring, "SCL", NULL, wiring->bus, "gpios", 1);
	else
		add_bus_pins(wiring, "SDA", "SCL", state);
}

static void add_serial(struct wiring *wiring)
{
	if (!add_gpio(wiring, "RS (CS)", "cs_pin", wiring->bus, "cs-gpios",
		      tree_cell(wiring->fdt, wiring->node, "reg", 0, 0) & 0xff))
		add(wiring, "RS (CS)", NULL, ELSEWHERE);

	if (wiring->kind == BUS_SPI) {
		add_bus_pins(wiring, "RW (SID)", "E (SCLK)", 0);
	} else {
		add_gpio(wiring, "RW (SID)", "sid_pin", wiring->bus, "mosi-gpios", 0);
		add_gpio(wiring, "E (SCLK)", "sclk_pin", wiring->bus, "sck-gpios", 0);
	}
}

static void add_parallel(struct wiring *wiring)
{
	static const char * const data[][2] = {
		{ "DB0", "pin_d0" }, { "DB1", "pin_d1" }, { "DB2", "pin_d2" }, { "DB3", "pin_d3" },
		{ "DB4", "pin_d4" }, { "DB5", "pin_d5" }, { "DB6", "pin_d6" }, { "DB7", "pin_d7" },
	};
	int node = wiring->node;
	int first = uses_gpio(wiring->fdt, node, "data-gpios", 4) < 0 ? 4 : 0;

	add_gpio(wiring, "RS", "pin_rs", node, "rs-gpios", 0);
	if (!add_gpio(wiring, "RW", "pin_rw", node, "rw-gpios", 0))
		add(wiring, "RW", NULL, GROUND);
	add_gpio(wiring, "E", "pin_en", node, "enable-gpios", 0);
	add_gpio(wiring, "E2", "pin_en2", node, "enable-gpios", 1);
	for (int i = first; i < 8; i++)
		add_gpio(wiring, data[i][0], data[i][1], node, "data-gpios", i - first);
}

static void add_backlight(struct wiring *wiring)
{
	const void *fdt = wiring->fdt;
	int backlight = tree_follow(fdt, wiring->node, "backlight", 0);

	add(wiring, "A (backlight +)", NULL, SUPPLY);
	wiring->pwm = tree_follow(fdt, backlight, "pwms", 0);
	if (wiring->pwm >= 0) {
		wiring->dimmer = backlight;
		add(wiring, "K's transistor", "backlight-pwm-gpio",
		    tree_cell(fdt, tree_follow(fdt, wiring->pwm, "pinctrl-0", 0), "brcm,pins", 0,
			      G_MAXUINT32));
	} else if (!add_gpio(wiring, "K's transistor", "pin_bl", backlight, "gpios", 0)) {
		add(wiring, "K (backlight -)", NULL, GROUND);
	}
}

static void add_panel(struct wiring *wiring)
{
	int supply = tree_follow(wiring->fdt, wiring->node, "vdd-supply", 0);

	add(wiring, "VSS (GND)", NULL, GROUND);
	if (!add_gpio(wiring, "VDD's transistor", "pin_vdd", supply, "gpio", 0))
		add(wiring, "VDD", NULL, SUPPLY);

	if (wiring->kind == BUS_PARALLEL)
		add_parallel(wiring);
	else
		add_serial(wiring);

	if (wiring->graphics) {
		add(wiring, "PSB", NULL, wiring->kind == BUS_PARALLEL ? SUPPLY : GROUND);
		if (!add_gpio(wiring, "RST", "reset_pin", wiring->node, "reset-gpios", 0))
			add(wiring, "RST", NULL, SUPPLY);
	}
	add_backlight(wiring);
}

bool wiring_read(struct wiring *wiring, const void *fdt, int author)
{
	const char *compatible = NULL;
	int node;

	for (node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		compatible = tree_string(fdt, node, "compatible");
		if (compatible && g_str_has_prefix(compatible, "sitronix,st7") &&
		    uses_has_author(fdt, node, author))
			break;
	}
	if (node < 0)
		return false;

	*wiring = (struct wiring){
		.fdt = fdt, .node = node, .graphics = !strcmp(compatible, "sitronix,st7920"),
		.bus = fdt_parent_offset(fdt, node), .dimmer = -1, .pwm = -1,
	};
	wiring->pins = wiring->bus;

	if (tree_has(fdt, node, "data-gpios"))
		wiring->kind = BUS_PARALLEL;
	else if (!wiring->graphics)
		wiring->kind = BUS_I2C;
	else
		wiring->kind = tree_has(fdt, wiring->bus, "sck-gpios") ? BUS_SPI_GPIO : BUS_SPI;

	if (wiring->kind == BUS_I2C)
		add_i2c(wiring);
	else
		add_panel(wiring);

	return true;
}

guint32 wiring_gpios(const struct wiring *wiring)
{
	guint32 gpios = 0;

	for (int i = 0; i < wiring->count; i++)
		gpios |= gpio_bit(wiring->wires[i].gpio);

	return gpios;
}
