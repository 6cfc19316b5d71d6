// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the mistakes in a panel's parameters that would otherwise show only after a reboot. The
 * test suite "accepted" checks that these rules agree with the driver's probe.
 */

#include <string.h>

#include "boot/rules.h"

static guint32 number(const struct wiring *wiring, const char *property, guint32 otherwise)
{
	return tree_cell(wiring->fdt, wiring->node, property, 0, otherwise);
}

static bool has(const struct wiring *wiring, const char *property)
{
	return tree_has(wiring->fdt, wiring->node, property);
}

static char *check_ranges(const struct wiring *wiring)
{
	static const struct {
		const char *property, *parameter;
		guint32 min, max;
	} ranges[] = {
		{ "spi-max-frequency", "speed", 1000, 2500000 },
		{ "spi-cs-setup-delay-ns", "cs_setup_ns", 0, 1000000 },
		{ "sitronix,data-delay-us", "data_delay", 1, 1000 },
		{ "sitronix,command-delay-us", "command_delay", 1, 1000 },
		{ "sitronix,refresh-interval-ms", "refresh_interval", 0, 3600000 },
		{ "sitronix,width", "width", 16, 256 },
		{ "display-width-chars", "display_width", 8, 40 },
		{ "width-mm", "width-mm", 0, G_MAXUINT16 },
		{ "height-mm", "height-mm", 0, G_MAXUINT16 },
	};
	guint32 levels = tree_cells(wiring->fdt, wiring->dimmer, "brightness-levels");

	for (size_t i = 0; i < G_N_ELEMENTS(ranges); i++) {
		guint32 value = number(wiring, ranges[i].property, ranges[i].min);

		if (value < ranges[i].min || value > ranges[i].max)
			return g_strdup_printf("%s must be from %u to %u, not %u",
					       ranges[i].parameter, ranges[i].min, ranges[i].max,
					       value);
	}

	if (levels &&
	    tree_cell(wiring->fdt, wiring->dimmer, "default-brightness-level", 0, 0) >= levels)
		return g_strdup_printf("backlight-def-brightness must be from 0 to %u", levels - 1);

	return NULL;
}

static char *check_charset(const struct wiring *wiring)
{
	const char *names = wiring->graphics ? "gb2312 big5 none" : "a00 a02 cyrillic ascii";
	const char *name = tree_string(wiring->fdt, wiring->node, "sitronix,charset");
	g_auto(GStrv) allowed = g_strsplit(names, " ", 0);

	if (name && !g_strv_contains((const char *const *)allowed, name))
		return g_strdup_printf("charset must be one of: %s", names);

	return NULL;
}

static const char *check_pixels(const struct wiring *wiring, bool pair)
{
	guint32 width = number(wiring, "sitronix,width", 128);
	guint32 height = number(wiring, "sitronix,height", 64);
	guint32 rotation = number(wiring, "rotation", 0);

	if (height != 32 && height != 64)
		return "height must be 32 or 64";
	if (rotation % 90 || rotation > 270)
		return "rotate must be one of: 0 90 180 270";
	if (pair && (height != 64 || width <= 128))
		return "pin_en2 is only for a panel with two controllers, such as 192x64";
	if (!pair && height == 64 && width < 128)
		return "a width below 128 needs height=32";
	if (!pair && height == 64 && width > 128)
		return "a width above 128 needs height=32, or a parallel bus and pin_en2";

	return NULL;
}

static const char *check_characters(const struct wiring *wiring, bool pair)
{
	guint32 rows = number(wiring, "display-height-chars", 0);

	if (rows != 1 && rows != 2 && rows != 4)
		return "display_height must be 1, 2 or 4";
	if (pair && rows != 4)
		return "pin_en2 is only for an LCD with four rows and two controllers, like 40x4";
	if (!pair && rows == 4 && number(wiring, "display-width-chars", 0) > 20)
		return "with four rows, a display_width above 20 needs a parallel bus and pin_en2";
	if (rows != 1 && has(wiring, "sitronix,one-line"))
		return "one_line needs display_height=1";

	return NULL;
}

static bool is_backpack_address(guint32 address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static char *check_backpack(const struct wiring *wiring)
{
	static const char * const pins[] = {
		"pin_rs", "pin_en", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_bl"
	};
	guint32 address = number(wiring, "reg", 0), as_hex = address / 10 * 16 + address % 10;
	const char *users[8] = { NULL };

	if (address < 0x20 && is_backpack_address(as_hex))
		return g_strdup_printf("addr=%u is a decimal number; you probably mean addr=0x%x",
				       address, as_hex);
	if (address < 0x10 || address > 0x77)
		return g_strdup("addr is not a backpack's; most have 0x20 to 0x27 or 0x38 to 0x3f");

	for (size_t i = 0; i < G_N_ELEMENTS(pins); i++) {
		guint32 bit = tree_cell(wiring->fdt, wiring->node, "sitronix,pin-map", (int)i, 0);

		if (bit >= G_N_ELEMENTS(users))
			return g_strdup_printf("%s must be a pin of the backpack's chip, %s",
					       pins[i], "from 0 to 7");
		if (users[bit])
			return g_strdup_printf("%s and %s both have pin %u of the backpack's chip",
					       users[bit], pins[i], bit);
		users[bit] = pins[i];
	}

	return NULL;
}

static char *check_gpios(const struct wiring *wiring)
{
	guint32 used = 0, selects = 0, reg = number(wiring, "reg", 0);

	/* Collect the other chip selects' GPIOs, as the SPI controller claims all of them. */
	for (guint32 i = 0; wiring->kind == BUS_SPI && i < 8; i++) {
		gint64 gpio = uses_gpio(wiring->fdt, wiring->bus, "cs-gpios", (int)i);

		if (i == reg && gpio < 0)
			return g_strdup("the SPI bus has no such chip select; take single_cs out");
		if (i != reg && gpio >= HEADER_GPIOS)
			return g_strdup("other_cs_pin must be a GPIO from 0 to 27");
		selects |= i == reg ? 0 : gpio_bit(gpio);
	}

	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count;
	     wire++) {
		guint32 bit = gpio_bit(wire->gpio);

		if (wire->gpio >= HEADER_GPIOS && wire->parameter)
			return g_strdup_printf("%s must be a GPIO from 0 to %d", wire->parameter,
					       HEADER_GPIOS - 1);
		if (bit & selects)
			return g_strdup_printf("GPIO %d is SPI's other chip select, so %s %s",
					       (int)wire->gpio, wire->name, "cannot have it");
		if (bit & used)
			return g_strdup_printf("GPIO %d is given twice, the second time for %s",
					       (int)wire->gpio, wire->name);
		used |= bit;
	}

	return NULL;
}

char *rules_check(const struct wiring *wiring)
{
	bool pair = uses_gpio(wiring->fdt, wiring->node, "enable-gpios", 1) >= 0;

	if (has(wiring, "sitronix,busy-flag") && !has(wiring, "rw-gpios"))
		return g_strdup("busy_flag needs pin_rw");

	return check_ranges(wiring) ?:
	       g_strdup(wiring->graphics ? check_pixels(wiring, pair) :
					   check_characters(wiring, pair)) ?:
	       check_charset(wiring) ?:
	       (wiring->kind == BUS_I2C ? check_backpack(wiring) : check_gpios(wiring));
}
