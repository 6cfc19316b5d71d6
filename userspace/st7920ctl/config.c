// SPDX-License-Identifier: GPL-2.0-only
/* Reads and changes config.txt. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config.h"

/* The firmware reads no more of a line. */
#define LINE_LIMIT	98

#define OURS		"^st7(920|066)-"

/* On a dtparam line after our overlay, the words that start so are the overlay's. */
#define OUR_PARAMETERS	"^(pin_|display_|backlight|(data|command)_delay|width|height|rotate|" \
			"inverted|charset|speed|(reset|cs|sclk|sid)_pin|busy_flag|one_line|addr|" \
			"mcp23008|spi[01]-)"
#define I2C_PARAMETERS	"^(i2c[2-6]|i2c_csi_dsi0?|i2c-path)(=|$)"

enum scope { THIS_PI, OTHER_PI, UNSURE };

struct line {
	const char *start;
	int len;		/* with its line end */
	enum scope scope;	/* after this line, if it is a filter */
	bool filtered;		/* it is not under [all] */
	bool ours;
	char *rest;		/* a dtparam line of those words in it that are not ours */
	GPtrArray *overlay;	/* or a parameter of the board, such as spi=on; or NULL */
};

/* The filters that each model obeys, its own first. The first model that matches counts. */
static const char * const models[][2] = {
	{ "Pi 500", "pi500 pi5" }, { "Pi 5", "pi5" }, { "Module 5", "cm5 pi5" },
	{ "Pi 400", "pi400 pi4" }, { "Pi 4", "pi4" }, { "Module 4S", "cm4s pi4" },
	{ "Module 4", "cm4 pi4" }, { "Zero 2", "pi02 pi0w pi0" }, { "Zero W", "pi0w pi0" },
	{ "Zero", "pi0" }, { "Module 0", "cm0 pi02" }, { "Module 3 Plus", "cm3+ cm3 pi3+ pi3" },
	{ "Module 3", "cm3 pi3" }, { "Pi 3 .*Plus", "pi3+ pi3" }, { "Pi 3", "pi3" },
	{ "Pi 2", "pi2" }, { "Compute Module", "cm1 pi1" }, { "Pi Model", "pi1" },
};

static const char *sysroot(void)
{
	return getenv("ST7920_SYSROOT") ?: "/";
}

char *boot_folder(void)
{
	g_auto(GStrv) found = find_paths(sysroot(), "boot/firmware/config.txt");

	return g_build_filename(sysroot(), *found ? "boot/firmware" : "boot", NULL);
}

static GStrv own_filters(void)
{
	g_autofree char *model = read_file(sysroot(), "proc/device-tree/model");

	for (size_t i = 0; model && i < G_N_ELEMENTS(models); i++)
		if (matches(models[i][0], model))
			return g_strsplit(models[i][1], " ", 0);

	return g_new0(char *, 1);
}

bool model_obeys(const char *filter)
{
	g_auto(GStrv) own = own_filters();

	return g_strv_contains((const char *const *)own, filter);
}

static bool takes(const struct line *owner, const char *word)
{
	return owner && owner->ours &&
	       (matches(OUR_PARAMETERS, word) ||
		(overlay_is(owner->overlay, "i2c") && matches(I2C_PARAMETERS, word)));
}

static void read_parameters(struct line *line, const char *value, struct line *owner)
{
	g_autofree char *listed = g_strconcat(",", value, NULL), *others = NULL;
	g_autoptr(GPtrArray) words = overlay_parse(listed);

	for (guint i = 1; i < words->len; i++) {
		if (takes(owner, words->pdata[i])) {
			line->ours = true;
			overlay_set(owner->overlay, "%s", (char *)words->pdata[i]);
			g_ptr_array_remove_index(words, i--);
		}
	}

	others = overlay_print(words);
	if (line->ours && *others)
		line->rest = g_strconcat("dtparam=", others + 1, NULL);
	else if (matches(",(spi|i2s)(=on)?(,|$)", others))
		line->overlay = overlay_parse(matches(",spi\\b", others) ? "spi" : "i2s");
}

static void read_setting(struct line *line, bool parameters, struct line *owner)
{
	const char *start = strchr(line->start, '=') + 1;
	g_autofree char *value = g_strndup(start, strcspn(start, "#\n"));

	if (parameters) {
		read_parameters(line, value, owner);
	} else {
		line->overlay = overlay_parse(value);
		line->ours = overlay_is(line->overlay, OURS);
	}
}

/* A model's filter replaces another model's, any other kind adds to it, and [all] ends both. */
static void read_lines(struct config *config)
{
	g_auto(GStrv) own = own_filters();
	enum scope model = THIS_PI, others = THIS_PI;
	bool filtered = false;
	int owner = -1;

	for (const char *at = config->text, *end; *at; at = end) {
		g_autofree char *raw = g_ascii_strdown(at, (gssize)strcspn(at, "#\n"));
		const char *text =
			g_strstrip(raw) + (g_str_has_prefix(raw, "\xef\xbb\xbf") ? 3 : 0);
		g_autofree char *filter =
			*text == '[' ? g_strndup(text + 1, strcspn(text + 1, "]")) : NULL;
		struct line line = { .start = at };

		end = strchrnul(at, '\n');
		end += !!*end;
		line.len = (int)(end - at);

		if (!g_strcmp0(filter, "all")) {
			model = THIS_PI;
			others = THIS_PI;
		} else if (filter && matches("^(pi|cm)[0-9]", filter)) {
			model = !*own ? UNSURE : model_obeys(filter) ? THIS_PI : OTHER_PI;
		} else if (filter && others != OTHER_PI) {
			others = strcmp(filter, "none") ? UNSURE : OTHER_PI;
		} else if (matches("^(dtoverlay|device_tree_overlay|dtparam)=", text)) {
			read_setting(&line, matches("^dtparam", text), owner < 0 ? NULL :
				     &g_array_index(config->lines, struct line, owner));
			owner = matches("^dtparam", text) ? owner : (int)config->lines->len;
		}

		filtered = filter ? strcmp(filter, "all") : filtered;
		line.filtered = filtered;
		line.scope = model == OTHER_PI || others == OTHER_PI ? OTHER_PI :
								       MAX(model, others);
		g_array_append_val(config->lines, line);
	}
}

bool config_read(struct config *config, const char *path)
{
	g_autofree char *folder = boot_folder();
	gsize len;

	config->path = path ? g_strdup(path) : g_build_filename(folder, "config.txt", NULL);
	if (!g_file_get_contents(config->path, &config->text, &len, NULL))
		return false;

	/* As UTF-16 does. */
	if (strlen(config->text) != len) {
		errno = EILSEQ;
		return false;
	}

	config->lines = g_array_new(FALSE, FALSE, sizeof(struct line));
	read_lines(config);

	return true;
}

static const struct line *line_at(const struct config *config, guint i)
{
	return &g_array_index(config->lines, struct line, i);
}

GPtrArray *config_overlay(const struct config *config)
{
	for (guint i = 0; i < config->lines->len; i++)
		if (line_at(config, i)->ours && line_at(config, i)->scope == THIS_PI)
			return line_at(config, i)->overlay;

	return NULL;
}

int config_panels(const struct config *config)
{
	int count = 0;

	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);

		count += line->ours && line->overlay && line->scope == THIS_PI;
	}

	return count;
}

/* The panel's line goes where the first of ours is, or else at the end. */
static bool comes_first(const struct config *config, const char *pattern)
{
	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);

		if (line->ours && line->scope == THIS_PI)
			break;
		if (line->overlay && line->scope != OTHER_PI && overlay_is(line->overlay, pattern))
			return true;
	}

	return false;
}

void config_warn_of_conflicts(const struct config *config, const GPtrArray *overlay)
{
	if (overlay && overlay_get(overlay, "spi1-0") && !comes_first(config, "^spi1-[123]cs$"))
		warnx("warning: spi1-0 needs the line dtoverlay=spi1-1cs before the panel's");

	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);

		if (!line->overlay || line->scope == OTHER_PI)
			continue;

		if (line->ours && line->scope == UNSURE)
			warnx("warning: line %u names a panel too, and may apply",
			      i + 1);
		else if (!line->ours && overlay)
			overlay_warn_of_conflict(overlay, line->overlay);
	}
}

static void add_line(GString *text, GString *change, const char *line, const char *end)
{
	g_string_append_printf(text, "%s%s", line, end);
	g_string_append_printf(change, "+ %s\n", line);
}

static void add_overlay(GString *text, GString *change, const GPtrArray *overlay, const char *end)
{
	g_autoptr(GString) line = g_string_new("dtoverlay=");

	g_string_append(line, overlay->pdata[0]);
	for (guint i = 1; i < overlay->len; i++) {
		if (line->len + 1 + strlen(overlay->pdata[i]) > LINE_LIMIT) {
			add_line(text, change, line->str, end);
			g_string_assign(line, "dtparam=");
		} else {
			g_string_append_c(line, ',');
		}
		g_string_append(line, overlay->pdata[i]);
	}
	add_line(text, change, line->str, end);
}

void config_print_overlay(const GPtrArray *overlay)
{
	g_autoptr(GString) text = g_string_new(NULL), change = g_string_new(NULL);

	add_overlay(text, change, overlay, "\n");
	fputs(text->str, stdout);
}

/* If another model has a panel of its own, this one must not get to it through [all]. */
static void append_overlay(const struct config *config, GString *text, GString *change,
			   const GPtrArray *overlay, const char *end)
{
	g_auto(GStrv) own = own_filters();
	g_autofree char *filter = NULL;
	guint count = config->lines->len;

	for (guint i = 0; i < count && *own && !filter; i++)
		if (line_at(config, i)->ours && line_at(config, i)->scope == OTHER_PI)
			filter = g_strdup_printf("[%s]", *own);

	if (text->len && text->str[text->len - 1] != '\n')
		g_string_append(text, end);
	if (count && line_at(config, count - 1)->filtered)
		add_line(text, change, "[all]", end);
	if (filter)
		add_line(text, change, filter, end);
	add_overlay(text, change, overlay, end);
	if (filter)
		add_line(text, change, "[all]", end);
}

char *config_change(const struct config *config, const GPtrArray *overlay)
{
	const char *end = strstr(config->text, "\r\n") ? "\r\n" : "\n";
	g_autoptr(GString) change = g_string_new(NULL), added = g_string_new(NULL);
	GString *text = g_string_new(NULL);
	bool placed = false;

	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);

		if (!line->ours || line->scope != THIS_PI) {
			g_string_append_len(text, line->start, line->len);
			continue;
		}

		g_string_append_printf(change, "- %.*s\n", (int)strcspn(line->start, "\r\n"),
				       line->start);
		if (overlay && !placed)
			add_overlay(text, added, overlay, end);
		placed = true;
		if (line->rest)
			add_line(text, added, line->rest, end);
	}
	if (overlay && !placed)
		append_overlay(config, text, added, overlay, end);

	if (strcmp(text->str, config->text))
		printf("\nIn %s:\n%s%s", config->path, change->str, added->str);

	return g_string_free(text, FALSE);
}

/* Each file is written whole under another name, and then renamed. */
void config_write(const struct config *config, const char *text)
{
	GFileSetContentsFlags safely = G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE;
	g_autofree char *path = realpath(config->path, NULL);
	g_autofree char *backup = g_strconcat(path, ".st7920.bak", NULL);
	g_autoptr(GError) error = NULL;
	struct stat info;

	if (!path || stat(path, &info) || access(path, W_OK))
		err(EXIT_FAILURE, "cannot change %s%s", config->path,
		    geteuid() ? " without sudo" : "");

	if (!g_file_set_contents_full(backup, config->text, -1, safely, (int)info.st_mode,
				      &error) ||
	    !g_file_set_contents_full(path, text, -1, safely, (int)info.st_mode, &error))
		errx(EXIT_FAILURE, "%s; %s is as it was", error->message, config->path);

	printf("\nDone; the old file is %s.\n", backup);
}
