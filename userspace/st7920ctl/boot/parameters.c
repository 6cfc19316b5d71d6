// SPDX-License-Identifier: GPL-2.0-only
/* Checks the parameters of this driver's overlays: their syntax, and which exclude each other. */

#include <string.h>

#include "boot/config/host.h"
#include "boot/parameters.h"
#include "boot/tree/override.h"
#include "util/match.h"

#define I2C_BUSES	"^i2c"
#define PWM		"^backlight-"

/*
 * Overlay parameters that exclude each other: adding one that matches the left pattern removes
 * those that match the right.
 */
static const char * const rivals[][2] = {
	{ SPI_BUSES, SPI_BUSES "|^(other_cs_pin|single_cs)(=|$)" },
	{ I2C_BUSES, I2C_BUSES },
	{ PWM, "^pin_bl=" },
	{ "^pin_bl=", PWM },
};

static char *check_form(const struct overlay *overlay, const char *word, const void *fdt)
{
	g_autofree char *name = g_strndup(word, strcspn(word, "="));
	enum override_kind kind = override_kind(fdt, name);
	const char *value = strchr(word, '=');
	uint64_t number = 0;

	if (!matches("^[a-z][-\\w]{2,30}(=[-\\w/@.]{1,58})?\\z", word))
		return g_strdup_printf("'%s' is not NAME or NAME=VALUE", word);
	if (kind == OVERRIDE_ABSENT)
		return g_strdup_printf("%s has no parameter '%s'", overlay->name, name);

	/* Refuse a leading 0 and over 32 bits: the firmware would read octal, or cut the number. */
	if (kind == OVERRIDE_NUMBER && !matches("=(0|[1-9][0-9]*|0[xX][0-9a-fA-F]+)$", word))
		return g_strdup_printf("%s needs a number, such as 12 or 0x3f, with no 0 before it",
				       name);
	if (kind == OVERRIDE_NUMBER && override_number(value + 1, &number) && number > G_MAXUINT32)
		return g_strdup_printf("%s is too large", word);
	if (kind == OVERRIDE_TEXT && !value)
		return g_strdup_printf("%s needs a value", name);
	if (kind == OVERRIDE_SWITCH && value && !override_number(value + 1, &number))
		return g_strdup_printf("%s must be on or off", name);

	return NULL;
}

char *parameters_add(struct overlay *overlay, const struct overlay *given, const void *fdt)
{
	for (guint i = 0; i < given->words->len; i++) {
		const char *word = given->words->pdata[i];
		char *problem = check_form(overlay, word, fdt);

		if (problem)
			return problem;

		/* Omit an on/off parameter that is off: some take effect even when set to off. */
		if (override_kind(fdt, word) == OVERRIDE_SWITCH && !overlay_has(given, word)) {
			overlay_unset(overlay, word);
			continue;
		}

		for (size_t j = 0; j < G_N_ELEMENTS(rivals) && !overlay_get(overlay, word); j++)
			if (matches(rivals[j][0], word))
				overlay_drop(overlay, rivals[j][1]);
		if (matches(PWM, word) && !overlay_get(overlay, "backlight-pwm"))
			overlay_set(overlay, "backlight-pwm");
		overlay_set(overlay, "%s", word);
	}

	if (overlay_get(given, "backlight-pwm") && !overlay_has(given, "backlight-pwm"))
		overlay_drop(overlay, PWM);
	if (overlay_get(overlay, "spi1-0") &&
	    (overlay_get(overlay, "single_cs") || overlay_get(overlay, "other_cs_pin")))
		return g_strdup("single_cs and other_cs_pin are for SPI0, and not for spi1-0");

	return NULL;
}

static char *suit(struct overlay *overlay, const struct overlay *given, const char *name, int gpio,
		  guint32 now, guint32 right)
{
	if (now == right)
		return NULL;
	if (overlay_get(given, name))
		return g_strdup_printf("GPIO %d needs %s=%u on this Pi; %s", gpio, name, right,
				       "leave it out, and setup adds it");

	overlay_set(overlay, "%s=%u", name, right);

	return NULL;
}

char *parameters_suit_pwm(struct overlay *overlay, const struct overlay *given, int gpio,
			  guint32 function, guint32 channel)
{
	/*
	 * The pin function and PWM channel of each GPIO that has PWM, from the data sheets of the
	 * BCM2835 and RP1. They are listed here as a Pi 5's device tree names no PWM pins.
	 */
	static const struct {
		int gpio;
		guint32 function, channel, pi5_channel;
	} pins[] = { { 12, 4, 0, 0 }, { 13, 4, 1, 1 }, { 18, 2, 0, 2 }, { 19, 2, 1, 3 } };
	const char *model = own_filters();

	for (size_t i = 0; i < G_N_ELEMENTS(pins); i++) {
		guint32 right = filters_have(model, "pi5") ? pins[i].pi5_channel : pins[i].channel;

		if (!model && channel == pins[i].pi5_channel)
			right = channel;
		if (pins[i].gpio == gpio)
			return suit(overlay, given, "backlight-pwm-func", gpio, function,
				    pins[i].function) ?:
			       suit(overlay, given, "backlight-pwm-chan", gpio, channel, right);
	}

	return g_strdup("backlight-pwm-gpio must be a GPIO that has PWM: 12, 13, 18 or 19");
}
