// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes the panel's lines in config.txt, and nothing else in it. What a line means depends on
 * those before it, so this tries several ways to write the change, and takes the least harmful.
 */

#include <string.h>

#include "boot/config/edit.h"
#include "boot/config/host.h"
#include "boot/config/meaning.h"
#include "boot/config/scope.h"
#include "boot/tree/override.h"
#include "boot/tree/tree.h"

#define PLACES_TRIED	200

struct attempt {
	const struct config *config;
	const struct request *request;
	const bool *dropped;	/* for each line, whether to leave it out */
	guint place;		/* the index of the line that the new lines go before */
	bool appended;		/* the new lines do not take the place of old ones */
	bool unfilter;		/* the new lines start with [all] */
	bool close;		/* the new lines end with an empty dtoverlay= */
	struct edit edit;
};

bool request_replaces(const struct request *request, const struct line *line)
{
	return line->panel && (line_is_ours(line->panel) || line->panel == request->stock);
}

static GPtrArray *overlay_lines(const struct overlay *overlay)
{
	GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
	GString *line = g_string_new(*overlay->name ? "dtoverlay=" : "dtparam=");

	g_string_append(line, overlay->name);
	for (guint i = 0; i < overlay->words->len; i++) {
		bool empty = !strcmp(line->str, "dtparam=");

		if (!empty && line->len + 1 + strlen(overlay->words->pdata[i]) > LINE_LIMIT) {
			g_ptr_array_add(lines, g_strdup(line->str));
			g_string_assign(line, "dtparam=");
		} else if (!empty) {
			g_string_append_c(line, ',');
		}
		g_string_append(line, overlay->words->pdata[i]);
	}
	g_ptr_array_add(lines, g_string_free(line, FALSE));

	return lines;
}

char *overlay_as_lines(const struct overlay *overlay)
{
	g_autoptr(GPtrArray) lines = overlay_lines(overlay);

	g_ptr_array_add(lines, NULL);

	return g_strjoinv("\n", (char **)lines->pdata);
}

static struct line *add_line(struct attempt *attempt, const struct file *file, const char *text)
{
	const struct file *model = *file->text ? file : attempt->config->files->pdata[0];
	g_autofree char *raw = g_strconcat(text, strstr(model->text, "\r\n") ? "\r\n" : "\n", NULL);
	struct line *line = line_new(file, raw, strlen(raw));

	if (line->kind == LINE_OVERLAY)
		line->overlay = card_overlay(&attempt->config->card, line->parsed->name);
	g_ptr_array_add(attempt->edit.made, line);
	g_ptr_array_add(attempt->edit.lines, line);

	return line;
}

static void add_noted(struct attempt *attempt, const struct file *file, const char *text)
{
	add_line(attempt, file, ADDED_NOTE);
	add_line(attempt, file, text)->added = true;
}

/*
 * Return a config.txt filter for this Pi's model, such as "[pi4]", to put above the new panel's
 * line; or NULL if no other model has a panel. Under [all], such a model would get both panels.
 */
static char *own_section(const struct config *config)
{
	const char *own = own_filters();

	for (guint i = 0; own && i < config->lines->len; i++)
		if (line_is_ours(line_at(config, i)) && line_at(config, i)->scope == OTHER_PI)
			return g_strdup_printf("[%.*s]", (int)strcspn(own, " "), own);

	return NULL;
}

static void add_panel(struct attempt *attempt)
{
	const struct line *next = line_at(attempt->config, attempt->place);
	const struct request *request = attempt->request;
	g_autofree char *section = attempt->appended ? own_section(attempt->config) : NULL;
	g_autoptr(GPtrArray) lines = request->overlay ? overlay_lines(request->overlay) : NULL;
	const struct file *file = next->file;

	if (next->kind == LINE_END && file_lacks_line_end(file))
		add_line(attempt, file, ENDED_NOTE);
	if (attempt->unfilter)
		add_noted(attempt, file, "[all]");
	if (section)
		add_noted(attempt, file, section);
	if (lines && attempt->config->keep_hdmi)
		add_noted(attempt, file, "dtparam=" KEEP_HDMI);
	if (request->before) {
		g_autofree char *text = g_strconcat("dtoverlay=", request->before, NULL);

		add_noted(attempt, file, text);
	}

	for (guint i = 0; lines && i < lines->len; i++) {
		const struct line *line = add_line(attempt, file, lines->pdata[i]);

		attempt->edit.panel = attempt->edit.panel ?: line;
	}

	if (attempt->close)
		add_noted(attempt, file, "dtoverlay=");
	if (section)
		add_noted(attempt, file, "[all]");
}

static void note_origin(struct attempt *attempt, const struct line *line, guint index)
{
	g_hash_table_insert(attempt->edit.origins, (void *)line, GUINT_TO_POINTER(index + 1));
}

static void add_rest(struct attempt *attempt, guint index, bool close)
{
	const struct line *line = line_at(attempt->config, index);
	g_autoptr(GPtrArray) rest = overlay_lines(line->rest);

	if (close)
		add_noted(attempt, line->file, "dtoverlay=");
	for (guint i = 0; line->rest->words->len && i < rest->len; i++)
		note_origin(attempt, add_line(attempt, line->file, rest->pdata[i]), index);
}

static enum harm try_one(struct attempt *attempt)
{
	const struct config *config = attempt->config;
	struct edit *edit = &attempt->edit;
	g_autofree struct reading *here = NULL;
	guint index;

	*edit = (struct edit){
		.lines = g_ptr_array_new(), .made = g_ptr_array_new_with_free_func(line_free),
		.origins = g_hash_table_new(NULL, NULL),
	};

	for (guint i = 0; i < config->lines->len; i++) {
		const struct line *line = line_at(config, i);

		if (i == attempt->place)
			add_panel(attempt);

		if (request_replaces(attempt->request, line)) {
			add_rest(attempt, i, attempt->close && line->whole && i != attempt->place);
		} else if (!attempt->dropped[i]) {
			g_ptr_array_add(edit->lines, (void *)line);
			note_origin(attempt, line, i);
		}
	}

	here = scope_read_here(edit->lines);
	if (g_ptr_array_find(edit->lines, edit->panel, &index) && here[index].scope != THIS_PI)
		return HARMFUL;

	return meaning_compare(config, edit->lines, edit->origins);
}

static bool is_added(const struct config *config, guint i, enum line_kind kind)
{
	return i && i < config->lines->len && line_at(config, i)->added &&
	       line_at(config, i)->kind == kind && line_at(config, i - 1)->added;
}

static void drop_with_note(bool *dropped, guint i)
{
	dropped[i] = true;
	dropped[i - 1] = true;
}

/*
 * Mark in @dropped the lines of config.txt that st7920ctl setup added around the panel's line,
 * which is at @index. Mark filter lines, such as [all], only if @filters is set.
 */
static void drop_added(const struct config *config, guint index, bool filters, bool *dropped)
{
	guint first = index, last = index + 1;
	bool sectioned = false;

	if (is_added(config, first - 1, LINE_OVERLAY)) {
		drop_with_note(dropped, first - 1);
		first -= 2;
	}
	if (is_added(config, first - 1, LINE_PARAMETERS)) {
		drop_with_note(dropped, first - 1);
		first -= 2;
	}
	for (; filters && is_added(config, first - 1, LINE_FILTER); first -= 2) {
		drop_with_note(dropped, first - 1);
		if (!strcmp(line_at(config, first - 1)->key, "all")) {
			first -= 2;
			break;
		}
		sectioned = true;
	}
	if (filters && first && g_str_has_prefix(line_at(config, first - 1)->raw, ENDED_NOTE))
		dropped[first - 1] = true;

	while (line_at(config, last)->kind == LINE_BLANK ||
	       line_at(config, last)->kind == LINE_PARAMETERS)
		last++;
	if (is_added(config, last, LINE_CLOSE)) {
		drop_with_note(dropped, last);
		last += 2;
	}
	if (sectioned && is_added(config, last, LINE_FILTER))
		drop_with_note(dropped, last);
}

/*
 * Test whether @overlay and the base tree have a parameter of the same name. If so, a dtparam= line
 * that is added later for the board would go to the overlay.
 */
static bool shares_a_parameter(const struct config *config, const struct overlay *overlay)
{
	const void *fdt = overlay ? card_overlay(&config->card, overlay->name)->fdt : NULL;
	const char *name;
	int at;

	if (!fdt || !config->card.base)
		return false;

	fdt_for_each_property_offset(at, fdt, fdt_subnode_offset(fdt, 0, "__overrides__"))
		if (fdt_getprop_by_offset(fdt, at, &name, NULL) &&
		    override_kind(config->card.base, name))
			return true;

	return false;
}

/*
 * Try the edit of config.txt with and without an empty dtoverlay= after the new lines. Keep a
 * result in @best if its harm to the meaning of other lines is below *@least.
 */
static void try_both_endings(struct attempt *attempt, struct edit *best, enum harm *least)
{
	bool close_first = shares_a_parameter(attempt->config, attempt->request->overlay);

	for (int i = 0; i < 2 && *least != HARMLESS; i++) {
		enum harm harm;

		attempt->close = close_first != i;
		harm = try_one(attempt);
		if (harm < *least) {
			edit_clear(best);
			*best = attempt->edit;
			*least = harm;
		} else {
			edit_clear(&attempt->edit);
		}
	}
}

/*
 * Try adding the panel's lines at the end of config.txt, or of the included file chosen for them.
 * Then try further up, until they do not alter what other lines mean.
 */
static void try_appending(struct attempt *attempt, struct edit *best, enum harm *least)
{
	const struct config *config = attempt->config;
	g_autofree struct reading *here = scope_read_here(config->lines);
	int tried = 0;

	attempt->appended = true;
	for (guint i = config->lines->len; i-- && *least == HARMFUL && tried < PLACES_TRIED;) {
		const struct line *line = line_at(config, i);

		if (line->file != config->target || line->added ||
		    (!line->number && line->kind != LINE_END))
			continue;

		tried++;
		attempt->place = i;
		attempt->unfilter = i && here[i - 1].filtered;
		try_both_endings(attempt, best, least);
		if (attempt->unfilter && *least == HARMFUL) {
			attempt->unfilter = false;
			try_both_endings(attempt, best, least);
		}
	}
}

bool edit_make(struct edit *edit, const struct config *config, const struct request *request)
{
	enum harm least = HARMFUL;

	*edit = (struct edit){ 0 };
	for (int filters = !request->overlay; filters >= 0 && least == HARMFUL; filters--) {
		g_autofree bool *dropped = g_new0(bool, config->lines->len);
		struct attempt attempt = {
			.config = config, .request = request, .dropped = dropped,
			.place = G_MAXUINT,
		};

		for (guint i = config->lines->len; i--;) {
			const struct line *line = line_at(config, i);

			if (!line->whole || !request_replaces(request, line))
				continue;

			drop_added(config, i, filters, dropped);
			if (request->overlay && line->file == config->target)
				attempt.place = i;
		}

		if (request->overlay && attempt.place == G_MAXUINT)
			try_appending(&attempt, edit, &least);
		else
			try_both_endings(&attempt, edit, &least);
	}

	return least != HARMFUL;
}

void edit_clear(struct edit *edit)
{
	g_clear_pointer(&edit->lines, g_ptr_array_unref);
	g_clear_pointer(&edit->made, g_ptr_array_unref);
	g_clear_pointer(&edit->origins, g_hash_table_unref);
	edit->panel = NULL;
}
