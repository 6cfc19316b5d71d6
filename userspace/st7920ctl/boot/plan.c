// SPDX-License-Identifier: GPL-2.0-only
/* Adapts a panel's dtoverlay line to the Pi, and to the other lines of config.txt. */

#include <string.h>

#include "boot/parameters.h"
#include "boot/plan.h"

#define SPI1_OVERLAY	"spi1-1cs"

static char *draft(struct plan *plan, const struct config *config)
{
	survey_clear(&plan->survey);
	edit_clear(&plan->edit);
	plan->request.overlay = plan->overlay;
	plan->hosts_fault = !edit_make(&plan->edit, config, &plan->request);
	if (plan->hosts_fault)
		return g_strdup_printf("the panel's line would change the meaning of %s %s",
				       "other lines wherever it went in", config->target->path);

	return survey_make(&plan->survey, config, plan->edit.lines, plan->edit.panel);
}

/* Test whether the panel is on SPI1 with no overlay to set up that bus, which has no pins then. */
static bool lacks_spi1(const struct plan *plan, const struct config *config)
{
	if (!overlay_get(plan->overlay, "spi1-0") || !plan->edit.panel)
		return false;
	if (config->card.base)
		return !plan->survey.wiring.fdt;

	for (guint i = 0; plan->edit.lines->pdata[i] != plan->edit.panel; i++) {
		const struct line *line = plan->edit.lines->pdata[i];

		if (line->kind == LINE_OVERLAY && line->scope == THIS_PI &&
		    overlay_is(line->parsed, "^spi1-[123]cs$"))
			return false;
	}

	return true;
}

/*
 * Our overlay sets all chip selects of its SPI bus, so copy into it those that other lines of
 * config.txt have set.
 */
static void suit_chip_selects(struct plan *plan)
{
	const struct wiring *wiring = &plan->survey.wiring;
	const void *host = plan->survey.without.fdt;
	g_autofree char *path = tree_path(wiring->fdt, wiring->bus);
	int bus = fdt_path_offset(host, path ?: "/");
	int own = tree_cell(wiring->fdt, wiring->node, "reg", 0, 0) & 1;

	for (int i = 0; i < 2; i++) {
		const char *parameter = i == own ? "cs_pin" : "other_cs_pin";
		gint64 theirs = uses_gpio(host, bus, "cs-gpios", i);
		gint64 ours = uses_gpio(wiring->fdt, wiring->bus, "cs-gpios", i);

		if (ours < 0 || theirs == ours || overlay_get(plan->overlay, parameter))
			continue;

		if (gpio_bit(theirs))
			overlay_set(plan->overlay, "%s=%d", parameter, (int)theirs);
		else if (i > own && tree_has(host, bus, "cs-gpios"))
			overlay_set(plan->overlay, "single_cs");
	}
}

static char *suit_pwm(struct plan *plan, const struct overlay *given)
{
	const struct wiring *wiring = &plan->survey.wiring;
	int group = tree_follow(wiring->fdt, wiring->pwm, "pinctrl-0", 0);

	/*
	 * Leave the PWM parameters alone if a later line of config.txt replaced the backlight's pin
	 * group: that is reported as a conflict.
	 */
	if (g_strcmp0(fdt_get_name(wiring->fdt, group, NULL), "st7920-pwm-pins"))
		return NULL;

	return parameters_suit_pwm(plan->overlay, given,
				   (int)tree_cell(wiring->fdt, group, "brcm,pins", 0, 0),
				   tree_cell(wiring->fdt, group, "brcm,function", 0, 0),
				   tree_cell(wiring->fdt, wiring->dimmer, "pwms", 1, 0));
}

struct overlay *plan_successor(const struct line *line)
{
	const char *name = line->whole ? successor_of(line->whole->name) : NULL;
	struct overlay *overlay = name ? overlay_parse(name) : NULL;

	if (!overlay)
		return NULL;

	overlay_set(overlay, "display_width=16");
	overlay_set(overlay, "display_height=2");
	for (guint i = 0; i < line->whole->words->len; i++)
		overlay_set(overlay, "%s", (char *)line->whole->words->pdata[i]);

	return overlay;
}

/* Test whether @line loads Raspberry Pi's own driver on the panel's address or one of its pins. */
static bool drives_the_same(const struct plan *plan, const struct config *config,
			    const struct line *line)
{
	g_autoptr(Overlay) overlay = plan_successor(line);
	const struct wiring *ours = &plan->survey.wiring, *theirs;
	struct plan other = { .request.stock = line };
	g_autofree char *bus = NULL, *other_bus = NULL;
	bool same;

	if (!overlay || strcmp(overlay->name, plan->overlay->name))
		return false;

	other.overlay = g_steal_pointer(&overlay);
	g_free(draft(&other, config));
	theirs = &other.survey.wiring;
	same = theirs->fdt && wiring_gpios(ours) & wiring_gpios(theirs);
	if (theirs->fdt && ours->kind == BUS_I2C) {
		bus = tree_path(ours->fdt, ours->node);
		other_bus = tree_path(theirs->fdt, theirs->node);
		same = !g_strcmp0(bus, other_bus);
	}
	plan_clear(&other);

	return same;
}

static char *suit_the_host(struct plan *plan, const struct config *config,
			   const struct overlay *given)
{
	for (guint i = 0; i < config->lines->len && !plan->request.stock; i++)
		if (drives_the_same(plan, config, line_at(config, i)))
			plan->request.stock = line_at(config, i);

	if (plan->survey.wiring.kind == BUS_SPI)
		suit_chip_selects(plan);

	return plan->survey.wiring.pwm < 0 ? NULL : suit_pwm(plan, given);
}

char *plan_make(struct plan *plan, const struct config *config, const struct overlay *start,
		const struct overlay *given)
{
	const struct overlay_file *file = card_overlay(&config->card, start->name);
	g_autoptr(Overlay) both = overlay_copy(start);
	g_autofree char *problem = NULL, *before = NULL, *after = NULL;
	char *refusal;

	plan_clear(plan);
	plan->hosts_fault = !file->fdt;
	if (!file->fdt)
		return g_strdup_printf("%s; run: sudo make install", file->problem);

	/* Drop the parameters of @start that @given sets again: the new value may fix a bad one. */
	for (guint i = 0; i < given->words->len; i++)
		overlay_unset(both, given->words->pdata[i]);
	plan->overlay = overlay_parse(start->name);
	refusal = parameters_add(plan->overlay, both, file->fdt) ?:
		  parameters_add(plan->overlay, given, file->fdt);
	if (refusal)
		return refusal;

	problem = draft(plan, config);
	if (lacks_spi1(plan, config)) {
		plan->request.before = SPI1_OVERLAY;
		g_free(problem);
		problem = draft(plan, config);
	}
	if (!plan->survey.wiring.fdt) {
		plan->hosts_fault = true;
		return g_steal_pointer(&problem);
	}

	before = overlay_print(plan->overlay);
	refusal = suit_the_host(plan, config, given);
	after = overlay_print(plan->overlay);
	if (refusal)
		return refusal;

	return strcmp(before, after) || plan->request.stock ? draft(plan, config) :
							      g_steal_pointer(&problem);
}

void plan_clear(struct plan *plan)
{
	survey_clear(&plan->survey);
	edit_clear(&plan->edit);
	g_clear_pointer(&plan->overlay, overlay_free);
	*plan = (struct plan){ 0 };
}
