// SPDX-License-Identifier: GPL-2.0-only
/* Finds the lines of config.txt that want the same pins, bus or address as the panel. */

#include <string.h>

#include "boot/rules.h"
#include "boot/survey.h"

#define OTHER_BOARDS	".\nFor other boards, see \"Device trees\" in Documentation/install.md"

/* The GPIOs, device-tree nodes and bus address that the panel needs. */
struct needs {
	guint32 gpios;		/* including the bus's pins that are not wired to the panel */
	char *bus, *pins, *pwm;
	int address;
};

/* The GPIOs, bus or address that one line of config.txt takes, and that the panel needs too. */
struct clash {
	guint32 gpios;
	bool bus, address, pwm;
};

static char *list_gpios(guint32 gpios)
{
	GString *text = g_string_new(NULL);

	for (; gpios; gpios &= gpios - 1)
		g_string_append_printf(text, "%sGPIO %d",
				       !text->len ? "" : gpios & (gpios - 1) ? ", " : " and ",
				       g_bit_nth_lsf(gpios, -1));

	return g_string_free(text, FALSE);
}

static bool is_the_bus(const struct needs *needs, const struct use *use)
{
	return use->node &&
	       (!g_strcmp0(use->node, needs->bus) || !g_strcmp0(use->node, needs->pins));
}

static guint32 bus_gpios(const struct needs *needs, const struct board *board)
{
	guint32 gpios = 0;

	for (guint i = 0; i < board->uses->len; i++)
		if (is_the_bus(needs, &g_array_index(board->uses, struct use, i)))
			gpios |= g_array_index(board->uses, struct use, i).gpios;

	return gpios;
}

static void add_use(struct clash *clash, const struct wiring *wiring, const struct needs *needs,
		    const struct use *use)
{
	g_autofree char *parent = use->address < 0 ? NULL : g_path_get_dirname(use->node);

	/* Report no clash for a line that only turns the panel's bus on. */
	if (is_the_bus(needs, use))
		return;

	clash->gpios |= use->gpios & needs->gpios;
	clash->pwm |= needs->pwm && !g_strcmp0(use->node, needs->pwm);
	if (wiring->kind == BUS_SPI)
		clash->bus |= !g_strcmp0(parent, needs->bus);

	/* Report a shared I2C address even across a multiplexer, which joins the two buses. */
	if (wiring->kind == BUS_I2C && use->address == needs->address)
		clash->address |= path_is_within(parent, needs->bus) ||
				  path_is_within(needs->bus, parent);
}

static void report(struct survey *survey, const struct needs *needs, int author,
		   const struct clash *clash)
{
	const struct line *line = author == NO_AUTHOR ? NULL : survey->lines->pdata[author];
	g_autofree char *place = line ? line_place(line) : NULL, *gpios = NULL;
	GString *text = g_string_new(NULL);

	if (line)
		g_string_printf(text, "%s: %s ", place, line_title(line));
	else
		g_string_assign(text, "the Pi's own device tree ");

	if (clash->bus) {
		gpios = list_gpios(clash->gpios | (bus_gpios(needs, &survey->with) &
						   wiring_gpios(&survey->wiring)));
		g_string_append_printf(text, "uses the same SPI bus (%s), %s", gpios,
				       "and the panel needs one of its own");
	} else if (clash->address) {
		g_string_append_printf(text, "has the I2C address 0x%02x too", needs->address);
	} else if (clash->gpios) {
		gpios = list_gpios(clash->gpios);
		g_string_append_printf(text, "uses %s too", gpios);
	} else {
		g_string_append(text, "uses the same PWM as the backlight");
	}

	if (line && line->scope == UNSURE)
		g_string_append(text, ", if the [filter] above it applies");
	g_ptr_array_add(survey->conflicts, g_string_free(text, FALSE));
	survey->contested |= clash->gpios;
	survey->address_shared |= clash->address;
}

static void find_conflicts(struct survey *survey)
{
	const struct wiring *wiring = &survey->wiring;
	bool on_bus = wiring->kind != BUS_PARALLEL;
	g_autofree char *bus = on_bus ? tree_path(wiring->fdt, wiring->bus) : NULL;
	g_autofree char *pins = on_bus ? tree_path(wiring->fdt, wiring->pins) : NULL;
	g_autofree char *pwm = tree_path(wiring->fdt, wiring->pwm);
	g_autofree struct clash *clashes = g_new0(struct clash, survey->lines->len + 1);
	struct needs needs = {
		.gpios = wiring_gpios(wiring), .bus = bus, .pins = pins, .pwm = pwm,
		.address = (int)tree_cell(wiring->fdt, wiring->node, "reg", 0, 0),
	};

	/*
	 * Count any other use of an spi-gpio bus as a conflict: a node with the same name as the
	 * panel's bus belongs to a second panel.
	 */
	if (wiring->kind == BUS_SPI_GPIO) {
		needs.bus = NULL;
		needs.pins = NULL;
	} else if (wiring->kind == BUS_SPI) {
		needs.gpios |= bus_gpios(&needs, &survey->with);
	}

	for (guint i = 0; i < survey->without.uses->len; i++) {
		const struct use *use = &g_array_index(survey->without.uses, struct use, i);

		survey->taken |= use->gpios;
		if (use->author >= NO_AUTHOR && use->author < (int)survey->lines->len)
			add_use(&clashes[use->author + 1], wiring, &needs, use);
	}

	for (guint i = 0; i <= survey->lines->len; i++)
		if (clashes[i].gpios || clashes[i].bus || clashes[i].address || clashes[i].pwm)
			report(survey, &needs, (int)i - 1, &clashes[i]);
}

char *survey_make(struct survey *survey, const struct config *config, const GPtrArray *lines,
		  const struct line *panel)
{
	guint author = 0;

	*survey = (struct survey){
		.lines = lines, .conflicts = g_ptr_array_new_with_free_func(g_free),
	};
	g_ptr_array_find((GPtrArray *)lines, panel, &author);

	board_build(&survey->with, config, lines, panel, true);
	if (survey->with.problem || !wiring_read(&survey->wiring, survey->with.fdt, (int)author))
		return g_strdup_printf("%s cannot be loaded, because %s%s", line_title(panel),
				       survey->with.problem ?: "it has no panel in it",
				       strstr(survey->with.problem ?: "", "device tree") ?
				       OTHER_BOARDS : "");

	board_build(&survey->without, config, lines, panel, false);
	find_conflicts(survey);

	return rules_check(&survey->wiring);
}

void survey_clear(struct survey *survey)
{
	board_clear(&survey->with);
	board_clear(&survey->without);
	g_clear_pointer(&survey->conflicts, g_ptr_array_unref);
	*survey = (struct survey){ 0 };
}
