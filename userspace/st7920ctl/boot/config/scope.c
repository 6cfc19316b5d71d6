// SPDX-License-Identifier: GPL-2.0-only
/* Finds which lines of config.txt apply to a Pi, and to which overlay each parameter goes. */

#include <string.h>

#include "boot/config/host.h"
#include "boot/config/scope.h"

#define GRANTED_LIMIT	16

/*
 * The kinds of [filter] in config.txt. A filter replaces an earlier one of its own kind and adds to
 * those of other kinds; [all] ends them all.
 */
enum filter_kind { MODEL, SERIAL, BOARD_TYPE, NONE, OTHER, FILTER_KINDS };

struct section {
	enum scope scopes[FILTER_KINDS];
	bool filtered;
};

static enum filter_kind kind_of(const char *filter)
{
	if ((g_str_has_prefix(filter, "pi") || g_str_has_prefix(filter, "cm")) &&
	    g_ascii_isdigit(filter[2]))
		return MODEL;
	if (g_str_has_prefix(filter, "0x"))
		return SERIAL;
	if (g_str_has_prefix(filter, "board-type="))
		return BOARD_TYPE;

	return strcmp(filter, "none") ? OTHER : NONE;
}

static enum scope judge(const struct view *view, const char *filter)
{
	enum filter_kind kind = kind_of(filter);
	int obeyed;

	if (kind == NONE)
		obeyed = false;
	else if (kind == MODEL)
		obeyed = view->model ? filters_have(view->model, filter) : -1;
	else if (view->host)
		obeyed = kind == OTHER ? -1 : host_obeys(filter);
	else
		obeyed = !g_strcmp0(view->granted, filter);

	return obeyed < 0 ? UNSURE : obeyed ? THIS_PI : OTHER_PI;
}

static void read_filter(struct section *section, const struct view *view, const char *filter)
{
	if (!strcmp(filter, "all")) {
		*section = (struct section){ 0 };
	} else {
		section->scopes[kind_of(filter)] = judge(view, filter);
		section->filtered = true;
	}
}

struct reading *scope_read(const GPtrArray *lines, const struct view *view)
{
	struct reading *readings = g_new0(struct reading, lines->len);
	struct section section = { 0 }, before[INCLUDE_DEPTH + 1];
	enum scope included[INCLUDE_DEPTH + 1] = { THIS_PI };
	const struct line *open = NULL;
	int depth = 0;

	for (guint i = 0; i < lines->len; i++) {
		const struct line *line = lines->pdata[i];
		enum scope scope = included[depth];

		if (line->kind == LINE_FILTER)
			read_filter(&section, view, line->key);
		for (int kind = 0; kind < FILTER_KINDS; kind++)
			scope = MAX(scope, section.scopes[kind]);

		if (line->kind == LINE_INCLUDE) {
			included[++depth] = scope;
			before[depth] = section;
		} else if (line->kind == LINE_END && depth) {
			/*
			 * At the end of an included file that the firmware may have skipped, go
			 * back to the [filters] from before the include.
			 */
			if (included[depth] != THIS_PI)
				section = before[depth];
			depth--;
		} else if (line->kind == LINE_OVERLAY && scope != OTHER_PI) {
			open = line;
		} else if (line->kind == LINE_CLOSE && scope != OTHER_PI) {
			open = NULL;
		}

		readings[i] = (struct reading){ scope, section.filtered, open };
	}

	return readings;
}

struct reading *scope_read_here(const GPtrArray *lines)
{
	const struct view here = { .model = own_filters(), .host = true };

	return scope_read(lines, &here);
}

GArray *scope_views(const GPtrArray *lines)
{
	GArray *views = g_array_new(FALSE, FALSE, sizeof(struct view));
	const char *granted[GRANTED_LIMIT + 1] = { NULL };
	size_t count = 0, models = 1;

	for (guint i = 0; i < lines->len; i++) {
		const struct line *line = lines->pdata[i];

		if (line->kind != LINE_FILTER || !strcmp(line->key, "all"))
			continue;
		if (kind_of(line->key) == MODEL)
			models = G_MAXSIZE;
		else if (count < GRANTED_LIMIT && !g_strv_contains(granted, line->key))
			granted[count++] = line->key;
	}

	for (size_t model = 0; model < models && model_filters(model); model++) {
		for (size_t i = 0; i <= count; i++) {
			struct view view = { .model = model_filters(model), .granted = granted[i] };

			g_array_append_val(views, view);
		}
	}

	return views;
}

const struct line *scope_owner(const struct reading *reading, const char *word)
{
	return line_takes(reading->open, word) ? reading->open : NULL;
}
