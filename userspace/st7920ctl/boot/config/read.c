// SPDX-License-Identifier: GPL-2.0-only
/* Reads config.txt as the firmware of this Pi would. */

#include <stdlib.h>
#include <string.h>

#include "boot/config/host.h"
#include "boot/config/read.h"
#include "boot/config/scope.h"
#include "boot/tree/override.h"
#include "util/match.h"

#define HANDS_OFF	"(?i)(do\\s+not|don't|never)\\s+(manually\\s+)?(edit|modify|change)|" \
			"(will|may) be (overwritten|replaced)|auto(matically |-)?generated"

const char *successor_of(const char *name)
{
	return !strcmp(name, "hd44780-lcd") ? "st7066-gpio4" :
	       !strcmp(name, "hd44780-i2c-lcd") ? "st7066-i2c" : NULL;
}

const struct line *config_setting(const struct config *config, const char *key)
{
	for (guint i = config->lines->len; i--;) {
		const struct line *line = line_at(config, i);

		if (line->kind == LINE_SETTING && line->scope == THIS_PI && line->value &&
		    !strcmp(line->key, key))
			return line;
	}

	return NULL;
}

static const char *value_of(const struct config *config, const char *key)
{
	const struct line *line = config_setting(config, key);

	return line ? line->value : NULL;
}

static struct card_settings settings_of(const struct config *config)
{
	return (struct card_settings){
		.os_prefix = value_of(config, "os_prefix"),
		.overlay_prefix = value_of(config, "overlay_prefix"),
		.device_tree = value_of(config, "device_tree"),
		.kernel = value_of(config, "kernel"),
		.upstream_kernel = !g_strcmp0(value_of(config, "upstream_kernel"), "1"),
	};
}

/*
 * List the usual path prefix of overlays, and one for each os_prefix in config.txt that may apply.
 * Ubuntu tries a new kernel, under [tryboot], from another folder that it later renames.
 */
GStrv config_overlay_prefixes(const struct config *config)
{
	GPtrArray *prefixes = g_ptr_array_new();

	g_ptr_array_add(prefixes, g_strdup(config->card.overlays));
	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);
		struct card_settings settings;
		g_autofree char *prefix = NULL, *readme = NULL;

		if (line->scope != UNSURE || !line->value || strcmp(line->key, "os_prefix"))
			continue;

		settings = settings_of(config);
		settings.os_prefix = line->value;
		prefix = card_overlay_prefix(config->card.folder, &settings);
		readme = g_strconcat(prefix, "README", NULL);
		if (g_file_test(readme, G_FILE_TEST_EXISTS) &&
		    !g_ptr_array_find_with_equal_func(prefixes, prefix, g_str_equal, NULL))
			g_ptr_array_add(prefixes, g_steal_pointer(&prefix));
	}
	g_ptr_array_add(prefixes, NULL);

	return (GStrv)g_ptr_array_free(prefixes, FALSE);
}

static bool is_the_boards(const struct config *config, const char *word)
{
	return config->card.base && override_kind(config->card.base, word);
}

/*
 * Test whether the parameter @word, in line @index of config.txt, also has an effect on another Pi:
 * one that does not load the panel's line @panel.
 */
static bool serves_another(const struct config *config, guint index, const struct line *panel,
			   const char *word)
{
	g_autoptr(GArray) views = scope_views(config->lines);

	for (guint i = 0; i < views->len; i++) {
		g_autofree struct reading *readings =
			scope_read(config->lines, &g_array_index(views, struct view, i));
		const struct reading *reading = &readings[index];

		if (reading->scope == THIS_PI && reading->open != panel &&
		    (scope_owner(reading, word) || is_the_boards(config, word)))
			return true;
	}

	return false;
}

/*
 * Divide the parameters of line @index of config.txt: add those for the panel's overlay to
 * @panel->whole, and the others to that line's own @rest. @panel is the panel's dtoverlay= line,
 * and may itself be line @index.
 */
static void share_out(const struct config *config, guint index, struct line *panel)
{
	struct line *line = config->lines->pdata[index];

	line->rest = overlay_parse("");
	for (guint i = 0; i < line->parsed->words->len; i++) {
		const char *word = line->parsed->words->pdata[i];
		bool taken = line_takes(panel, word);

		if (line == panel ? taken || !is_the_boards(config, word) :
				    taken && !serves_another(config, index, panel, word)) {
			overlay_set(panel->whole, "%s", word);
			line->panel = panel;
		} else {
			overlay_set(line->rest, "%s", word);
		}
	}
}

static void read_overlays(struct config *config, const struct reading *readings)
{
	for (guint i = 0; i < config->lines->len; i++) {
		struct line *line = config->lines->pdata[i];
		const char *name = line->kind == LINE_OVERLAY ? line->parsed->name : NULL;

		if (!name)
			continue;

		line->overlay = card_overlay(&config->card, name);
		if (line->scope == THIS_PI && (is_own_overlay(name) || successor_of(name))) {
			line->whole = overlay_parse(name);
			line->panel = line;
		}
	}

	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i), *open = readings[i].open;

		config->keep_hdmi |= line->added && line->scope == THIS_PI &&
				     !strcmp(line->text, "dtparam=" KEEP_HDMI);
		if (line->parsed && line->scope == THIS_PI && open && open->whole)
			share_out(config, i, (struct line *)open);
	}
}

/*
 * Choose the file for the panel's line. The comments at the top of config.txt may say that the
 * system rewrites it, and name an included file for the user's changes.
 */
static void find_target(struct config *config)
{
	g_autoptr(GString) top = g_string_new(NULL);
	const struct file *main_file = config->files->pdata[0];

	for (guint i = 0; line_at(config, i)->kind == LINE_BLANK; i++)
		g_string_append(top, line_at(config, i)->raw);
	g_strdelimit(top->str, "#\r\n", ' ');

	config->target = main_file;
	config->managed = matches(HANDS_OFF, top->str);
	for (guint i = 0; config->managed && i + 1 < config->lines->len; i++) {
		const struct line *line = line_at(config, i);
		g_autofree char *name = NULL, *pattern = NULL;

		if (line->kind != LINE_INCLUDE || line->scope != THIS_PI ||
		    !g_utf8_validate(line->value, -1, NULL))
			continue;

		name = g_regex_escape_string(line->value, -1);
		pattern = g_strconcat("(?i)(?<![-\\w])", name, "(?![-\\w])", NULL);
		if (matches(pattern, top->str) &&
		    (config->target == main_file || matches("(?i)user|custom|local", line->value)))
			config->target = line_at(config, i + 1)->file;
	}
}

static bool read_from(struct config *config, const char *path)
{
	g_autofree struct reading *readings = NULL;
	g_autofree char *folder = NULL;
	struct card_settings settings;

	config_clear(config);
	config->path = g_strdup(path);
	config->files = g_ptr_array_new_with_free_func(file_free);
	config->lines = g_ptr_array_new_with_free_func(line_free);
	if (!lines_read(path, config->files, config->lines)) {
		g_clear_pointer(&config->lines, g_ptr_array_unref);
		return false;
	}

	readings = scope_read_here(config->lines);
	for (guint i = 0; i < config->lines->len; i++)
		((struct line *)config->lines->pdata[i])->scope = readings[i].scope;

	folder = g_path_get_dirname(((struct file *)config->files->pdata[0])->path);
	settings = settings_of(config);
	card_open(&config->card, folder, &settings);
	read_overlays(config, readings);
	find_target(config);

	return true;
}

/*
 * Read the config.txt in @folder, with @path as the file that is to hold the panel's line. Fail if
 * it does not include @path for this Pi.
 */
static bool read_around(struct config *config, const char *folder, const char *path)
{
	g_autofree char *top = g_build_filename(folder, "config.txt", NULL);

	if (!strcmp(top, path) || !read_from(config, top))
		return false;

	for (guint i = 0; i + 1 < config->lines->len; i++) {
		if (line_at(config, i)->kind == LINE_INCLUDE &&
		    line_at(config, i)->scope == THIS_PI &&
		    !strcmp(line_at(config, i + 1)->file->path, path)) {
			config->target = line_at(config, i + 1)->file;
			return true;
		}
	}

	return false;
}

bool config_read(struct config *config, const char *path)
{
	g_autofree char *boot = boot_folder(), *usual = g_build_filename(boot, "config.txt", NULL);
	g_autofree char *absolute = g_canonicalize_filename(path ?: usual, NULL);
	g_autofree char *real = NULL, *folder = NULL;

	/* Follow a symbolic link, as the overlays and the includes are beside the real file. */
	if (path && g_file_test(absolute, G_FILE_TEST_IS_SYMLINK))
		real = realpath(absolute, NULL);
	if (real)
		return config_read(config, real);

	folder = g_path_get_dirname(absolute);
	if (path && !g_str_has_suffix(absolute, "/config.txt") &&
	    (read_around(config, folder, absolute) || read_around(config, boot, absolute)))
		return true;

	return read_from(config, path ?: usual);
}

void config_clear(struct config *config)
{
	g_free(config->path);
	g_clear_pointer(&config->lines, g_ptr_array_unref);
	g_clear_pointer(&config->files, g_ptr_array_unref);
	card_close(&config->card);
	*config = (struct config){ 0 };
}

struct overlay *config_overlay(const struct config *config)
{
	for (guint i = 0; i < config->lines->len; i++)
		if (line_is_ours(line_at(config, i)) && line_at(config, i)->whole)
			return line_at(config, i)->whole;

	return NULL;
}

int config_panels(const struct config *config)
{
	int count = 0;

	for (guint i = 0; i < config->lines->len; i++)
		count += line_is_ours(line_at(config, i)) && line_at(config, i)->whole;

	return count;
}
