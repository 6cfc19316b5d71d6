// SPDX-License-Identifier: GPL-2.0-only
/* st7920ctl setup: chooses an overlay from the options, the user's answers and config.txt. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot/plan.h"
#include "commands/cli/ask.h"
#include "commands/cli/options.h"
#include "commands/setup/choose.h"
#include "util/match.h"

#define SIZE_PARAMETERS	"^(display_)?(width|height)="
#define NOT_TUNED	"^(?!(data_delay|command_delay|charset|refresh_interval)=)"
#define SIZES	"give 128x64, 192x64, up to 256x32, or 1, 2 or 4 rows of 8 to 40 such as 20x4"

static const char * const buses[][2] = {
	{ "spi", "SPI: three wires, and the fastest" },
	{ "i2c", "I2C: a small board with four pins is on its back" },
	{ "gpio4", "Parallel, with 4 data lines" },
	{ "gpio8", "Parallel, with 8 data lines" },
	{ "spi-gpio", "Serial on any three GPIOs, if SPI is taken" },
};

static bool is_a_panel(const char *size, int *width, int *height)
{
	if (!parse_size(size, width, height))
		return false;
	if (*height == 1 || *height == 2 || *height == 4)
		return *width >= 8 && *width <= 40;

	return (*height == 32 || *height == 64) && *width >= (*height == 64 ? 128 : 16) &&
	       *width <= 256;
}

static void ask_size(int *width, int *height)
{
	static const char * const panels[] = {
		"128x64 pixels (ST7920)", "20x4 characters", "16x2 characters", "Another size", NULL
	};
	static const char * const sizes[] = { "128x64", "20x4", "16x2", "" };
	g_autofree char *size = g_strdup(sizes[ask_choice("Which panel is it?", panels)]);

	while (!is_a_panel(size, width, height)) {
		g_free(size);
		size = ask_text("Its size (" SIZES "):");
	}
}

static const char *ask_bus(int width, int height)
{
	const char *names[G_N_ELEMENTS(buses)], *choices[G_N_ELEMENTS(buses) + 1] = { NULL };
	int count = 0;

	for (size_t i = 0; i < G_N_ELEMENTS(buses); i++) {
		g_autoptr(Overlay) overlay = overlay_for(width, height, buses[i][0]);

		names[count] = buses[i][0];
		if (overlay)
			choices[count++] = buses[i][1];
	}

	return names[count > 1 ? ask_choice("How is it connected?", choices) : 0];
}

static void ask_backpack(struct overlay *given)
{
	static const char * const chips[] = {
		"PCF8574 or PCF8574T, or I cannot tell", "PCF8574A or PCF8574AT", "MCP23008", NULL
	};
	int chip = ask_choice("What is printed on the backpack's chip?", chips);

	if (chip)
		overlay_set(given, "%s", chip == 1 ? "addr=0x3f" : "mcp23008");
}

static struct overlay *from_size_and_bus(const struct choice *choice, struct overlay *given)
{
	struct overlay *overlay;
	int width, height;

	if (!choice->size)
		ask_size(&width, &height);
	else if (!is_a_panel(choice->size, &width, &height))
		usage_error("there is no panel of '%s'; " SIZES, choice->size);

	overlay = overlay_for(width, height, choice->bus ?: ask_bus(width, height));
	if (!overlay)
		usage_error("a %dx%d panel cannot be on '%s'; leave --bus out to see its choices",
			    width, height, choice->bus);
	if (!choice->bus && overlay_is(overlay, "i2c"))
		ask_backpack(given);

	return overlay;
}

static void add_words(struct overlay *given, const char *list)
{
	g_auto(GStrv) words = g_strsplit(list, ",", 0);

	for (char **word = words; *word; word++)
		overlay_set(given, "%s", *word);
}

/*
 * Find the first config.txt line for Raspberry Pi's own HD44780 driver that our overlay @name can
 * replace (any of ours, for NULL). Return the line translated into our overlay, or NULL.
 */
static struct overlay *find_successor(const struct config *config, const char *name)
{
	for (guint i = 0; i < config->lines->len; i++) {
		g_autoptr(Overlay) overlay = plan_successor(line_at(config, i));

		if (overlay && (!name || !strcmp(overlay->name, name)))
			return g_steal_pointer(&overlay);
	}

	return NULL;
}

/*
 * Return the overlay of the panel that is in config.txt already, if the options refer to that panel
 * and not to a new one; or NULL.
 */
static struct overlay *find_existing(const struct config *config, const struct choice *choice)
{
	g_autofree char *name = choice->bus ? g_strconcat("st7066-", choice->bus, NULL) : NULL;
	g_autoptr(Overlay) successor = find_successor(config, name);

	if ((choice->parameters || choice->keep_hdmi) && !choice->bus && config_panels(config) == 1)
		return overlay_copy(config_overlay(config));
	if (config_panels(config) || !successor)
		return NULL;

	if (!choice->bus && !choice->parameters && isatty(STDIN_FILENO) &&
	    !ask_yes("config.txt has a character LCD on Raspberry Pi's driver. Is it this panel?"))
		return NULL;

	return g_steal_pointer(&successor);
}

/*
 * Add to @starts, the candidates for the panel's line in config.txt, a copy of the overlay @old
 * that has the panel size of the overlay @fresh. Leave out @old's parameters that match @drop.
 */
static void add_resized(GPtrArray *starts, const struct overlay *old, const struct overlay *fresh,
			const char *drop)
{
	struct overlay *overlay = overlay_copy(old);

	overlay_drop(overlay, drop);
	for (guint i = overlay->words->len; i--;)
		if (matches(SIZE_PARAMETERS, overlay->words->pdata[i]) &&
		    !overlay_get(fresh, overlay->words->pdata[i]))
			g_ptr_array_remove_index(overlay->words, i);

	for (guint i = 0; i < fresh->words->len; i++) {
		const char *word = fresh->words->pdata[i], *was = overlay_get(overlay, word);

		if (!was ||
		    (matches(SIZE_PARAMETERS, word) && strcmp(was, overlay_get(fresh, word))))
			overlay_set(overlay, "%s", word);
	}

	g_ptr_array_add(starts, overlay);
}

GPtrArray *choose_panel(const struct config *config, const struct choice *choice,
			struct overlay **given)
{
	GPtrArray *starts = g_ptr_array_new_with_free_func((GDestroyNotify)overlay_free);
	g_autoptr(Overlay) successor = NULL;
	struct overlay *fresh = NULL, *old = NULL;

	*given = overlay_parse(choice->line ?: "");
	if (choice->line)
		fresh = overlay_parse((*given)->name);
	else if (!choice->size)
		fresh = find_existing(config, choice);

	if (!fresh) {
		fresh = from_size_and_bus(choice, *given);
		successor = find_successor(config, fresh->name);
		old = config_overlay(config);
		old = old && !strcmp(old->name, fresh->name) ? old : successor;
	}

	/*
	 * If config.txt has this panel already, first try keeping all its old parameters, and then
	 * only those that selftest tunes, such as the delays.
	 */
	if (old) {
		add_resized(starts, old, fresh, "^$");
		add_resized(starts, old, fresh, NOT_TUNED);
	}
	g_ptr_array_add(starts, fresh);

	for (char **list = choice->parameters; list && *list; list++)
		add_words(*given, *list);

	return starts;
}
