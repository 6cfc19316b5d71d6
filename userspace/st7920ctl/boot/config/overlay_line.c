// SPDX-License-Identifier: GPL-2.0-only
/* Parses, changes and formats an overlay's name and parameters, as config.txt has them. */

#include <string.h>

#include "boot/config/overlay_line.h"
#include "boot/tree/override.h"
#include "util/match.h"

void overlay_free(struct overlay *overlay)
{
	g_free(overlay->name);
	g_ptr_array_unref(overlay->words);
	g_free(overlay);
}

struct overlay *overlay_parse(const char *text)
{
	struct overlay *overlay = g_new(struct overlay, 1);
	size_t name = strcspn(text, ",:");
	g_auto(GStrv) words = g_strsplit(text + name + !!text[name], ",", 0);

	overlay->name = g_strstrip(g_strndup(text, name));
	overlay->words = g_ptr_array_new_with_free_func(g_free);
	for (char **word = words; *word; word++)
		if (*g_strstrip(*word))
			overlay_set(overlay, "%s", *word);

	return overlay;
}

char *overlay_print(const struct overlay *overlay)
{
	GString *text = g_string_new(overlay->name);

	for (guint i = 0; i < overlay->words->len; i++)
		g_string_append_printf(text, ",%s", (char *)overlay->words->pdata[i]);

	return g_string_free(text, FALSE);
}

bool overlay_is(const struct overlay *overlay, const char *pattern)
{
	return matches(pattern, overlay->name);
}

static char *find(const struct overlay *overlay, const char *name)
{
	size_t len = strcspn(name, "=");

	for (guint i = 0; i < overlay->words->len; i++) {
		char *word = overlay->words->pdata[i];

		if (strcspn(word, "=") == len && !strncmp(word, name, len))
			return word;
	}

	return NULL;
}

const char *overlay_get(const struct overlay *overlay, const char *name)
{
	const char *word = find(overlay, name);
	const char *value = word ? strchrnul(word, '=') : NULL;

	return value && *value ? value + 1 : value;
}

bool overlay_has(const struct overlay *overlay, const char *flag)
{
	const char *value = overlay_get(overlay, flag);
	uint64_t number;

	return value && (!*value || !override_number(value, &number) || number);
}

void overlay_drop(struct overlay *overlay, const char *pattern)
{
	for (guint i = overlay->words->len; i--;)
		if (matches(pattern, overlay->words->pdata[i]))
			g_ptr_array_remove_index(overlay->words, i);
}

struct overlay *overlay_copy(const struct overlay *overlay)
{
	struct overlay *copy = overlay_parse(overlay->name);

	for (guint i = 0; i < overlay->words->len; i++)
		g_ptr_array_add(copy->words, g_strdup(overlay->words->pdata[i]));

	return copy;
}

void overlay_unset(struct overlay *overlay, const char *name)
{
	g_ptr_array_remove(overlay->words, find(overlay, name));
}

void overlay_set(struct overlay *overlay, const char *format, ...)
{
	va_list args;
	char *word;

	va_start(args, format);
	word = g_strdup_vprintf(format, args);
	va_end(args);

	overlay_unset(overlay, word);
	g_ptr_array_add(overlay->words, word);
}

struct overlay *overlay_for(int width, int height, const char *bus)
{
	bool cells = height <= 4;
	bool pair = cells ? height == 4 && width > 20 : height == 64 && width > 128;
	const char *buses = cells ? "^(gpio4|i2c)$" : "^(spi|spi-gpio|gpio4|gpio8)$";
	g_autofree char *name = g_strconcat(cells ? "st7066-" : "st7920-", bus, NULL);
	struct overlay *overlay;

	if (!matches(buses, bus) || (pair && !g_str_has_prefix(bus, "gpio")))
		return NULL;

	overlay = overlay_parse(name);
	if (width != (cells ? 20 : 128))
		overlay_set(overlay, "%swidth=%d", cells ? "display_" : "", width);
	if (height != (cells ? 4 : 64))
		overlay_set(overlay, "%sheight=%d", cells ? "display_" : "", height);
	if (pair)
		overlay_set(overlay, "pin_en2=17");

	return overlay;
}
