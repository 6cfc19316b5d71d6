// SPDX-License-Identifier: GPL-2.0-only
/*
 * For libFuzzer. An input is a config.txt; or a line of parameters, a NUL and an overlay. It runs
 * in the boot partition of the made-up Pi.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boot/config/save.h"
#include "boot/free_pins.h"
#include "boot/rules.h"
#include "boot/tree/merge.h"
#include "boot/tree/resolve.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size);

#define ROOM	(16 << 10)

static void read_text(struct config *config, const char *text)
{
	FILE *file = fopen("config.txt", "w");

	if (!file || fputs(text, file) < 0 || fclose(file) || !config_read(config, NULL))
		err(EXIT_FAILURE, "config.txt");
}

static void try_config(const char *text)
{
	g_autoptr(Overlay) panel = overlay_parse(strlen(text) % 2 ? "st7920-spi" : "st7066-i2c");
	g_autoptr(Overlay) none = overlay_parse("");
	g_autofree char *problem = NULL, *changed = NULL;
	const struct request removal = { 0 };
	struct config config = { 0 };
	struct plan plan = { 0 };
	struct edit edit;

	read_text(&config, text);
	if (edit_make(&edit, &config, &removal))
		g_free(edit_text(&edit, config.target));
	edit_clear(&edit);

	/* What setup has written, it has to find again. */
	problem = plan_make(&plan, &config, panel, none);
	if (!problem && config.target == config.files->pdata[0])
		changed = edit_text(&plan.edit, config.target);
	plan_clear(&plan);
	if (changed) {
		read_text(&config, changed);
		g_assert_cmpint(config_panels(&config), ==, 1);
	}
	config_clear(&config);
}

static void try_overlay(const char *line, const void *bytes, size_t len)
{
	g_autoptr(Overlay) words = overlay_parse(line);
	g_autofree void *read = tree_from_bytes(bytes, len), *overlay = NULL, *tree = NULL;
	g_autofree char *problem = NULL;
	static void *base;
	struct wiring wiring;
	int author = 0;

	if (!read)
		return;

	/* It could be the card's base tree too. */
	g_array_unref(uses_collect(read));

	base = base ?: tree_load("bcm2711-rpi-4-b.dtb", NULL);
	tree = tree_copy(base, ROOM);
	overlay = tree_copy(read, ROOM);
	problem = overlay_resolve(tree, overlay);
	if (problem)
		return;

	for (guint i = 0; i < words->words->len; i++)
		if (override_kind(overlay, words->words->pdata[i]))
			override_apply(overlay, words->words->pdata[i], NULL, NULL);

	problem = overlay_merge(tree, overlay, uses_note_author, &author);
	g_array_unref(uses_collect(tree));
	if (wiring_read(&wiring, tree, author))
		g_free(rules_check(&wiring));
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	g_autofree char *text = g_strndup((const char *)data, size);
	size_t len = text ? strlen(text) : 0;

	if (len < size)
		try_overlay(text, data + len + 1, size - len - 1);
	else if (len)
		try_config(text);

	return 0;
}
