// SPDX-License-Identifier: GPL-2.0-only
/* Moves a panel's wires to GPIOs that no other line of config.txt uses. */

#include <string.h>

#include "boot/free_pins.h"
#include "boot/parameters.h"

/* The GPIOs to try, first those with no usual job. GPIO 0 and 1 are for a HAT's EEPROM. */
static const guint8 plain[] = {
	17, 27, 22, 23, 24, 25, 5, 6, 16, 26, 4, 12, 13, 18, 19, 20, 21, 7, 8, 9, 10, 11,
	14, 15, 2, 3
};

static const guint8 with_pwm[] = { 12, 13, 18, 19 };

/*
 * Move each wire whose GPIO is taken to a free one from @gpios. If @gpios is with_pwm[], move only
 * a PWM backlight's wire; if it is plain[], move only the other wires.
 */
static void move_wires(struct overlay *overlay, const struct survey *survey, const guint8 *gpios,
		       size_t count, guint32 *busy)
{
	const struct wiring *wiring = &survey->wiring;

	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count;
	     wire++) {
		size_t i = 0;

		if (!wire->parameter || !(gpio_bit(wire->gpio) & survey->taken) ||
		    gpios != (strcmp(wire->parameter, "backlight-pwm-gpio") ? plain : with_pwm))
			continue;

		/* Do not move a chip select whose GPIO only the panel's own SPI bus has taken. */
		if (wiring->kind == BUS_SPI && !strcmp(wire->parameter, "cs_pin") &&
		    !(gpio_bit(wire->gpio) & survey->contested))
			continue;

		while (i < count && *busy & gpio_bit(gpios[i]))
			i++;
		if (i < count) {
			overlay_set(overlay, "%s=%u", wire->parameter, gpios[i]);
			*busy |= gpio_bit(gpios[i]);
		}
	}
}

static struct overlay *moved(const struct plan *plan, const struct config *config)
{
	g_autoptr(Overlay) overlay = overlay_copy(plan->overlay), none = overlay_parse("");
	guint32 busy = plan->survey.taken | wiring_gpios(&plan->survey.wiring);
	g_autofree char *problem = NULL;
	struct plan trial = { 0 };
	struct overlay *result = NULL;

	move_wires(overlay, &plan->survey, with_pwm, G_N_ELEMENTS(with_pwm), &busy);
	move_wires(overlay, &plan->survey, plain, G_N_ELEMENTS(plain), &busy);

	problem = plan_make(&trial, config, overlay, none);
	if (!problem && !trial.survey.conflicts->len)
		result = overlay_copy(trial.overlay);
	plan_clear(&trial);

	return result;
}

struct overlay *free_pins_for(const struct plan *plan, const struct config *config)
{
	g_autoptr(Overlay) overlay = overlay_copy(plan->overlay), none = overlay_parse("");
	struct overlay *result = moved(plan, config);
	struct plan serial = { 0 };

	if (result || plan->survey.wiring.kind != BUS_SPI)
		return result;

	overlay_drop(overlay, SPI_ONLY);
	g_free(overlay->name);
	overlay->name = g_strdup("st7920-spi-gpio");
	g_free(plan_make(&serial, config, overlay, none));
	if (serial.survey.wiring.fdt)
		result = moved(&serial, config);
	plan_clear(&serial);

	return result;
}
