// SPDX-License-Identifier: GPL-2.0-only
/* Checks that a change to config.txt does not alter what the other lines mean. */

#include "boot/config/meaning.h"
#include "boot/config/scope.h"

static bool is_a_panels(const struct line *owner)
{
	return owner && (owner->whole || line_is_ours(owner));
}

static enum harm compare_line(const struct line *line, const struct reading *before,
			      const struct reading *after)
{
	enum harm harm = HARMLESS;

	if (line->kind == LINE_BLANK || line->kind == LINE_FILTER || line->kind == LINE_END)
		return HARMLESS;
	if (before->scope != after->scope)
		return HARMFUL;
	if (line->kind != LINE_PARAMETERS || before->scope != THIS_PI ||
	    before->open == after->open)
		return HARMLESS;

	for (guint i = 0; i < line->parsed->words->len; i++) {
		const struct line *was = scope_owner(before, line->parsed->words->pdata[i]);
		const struct line *is = scope_owner(after, line->parsed->words->pdata[i]);

		/*
		 * The edit does no harm if the parameter goes to the same dtoverlay= line as
		 * before, or to the new panel's line (not yet numbered) in place of an old panel's.
		 */
		if (was == is || (is_a_panels(was) && is && !is->number))
			continue;
		if (is || !is_a_panels(was))
			return HARMFUL;
		harm = PARAMETER_LOST;
	}

	return harm;
}

enum harm meaning_compare(const struct config *config, const GPtrArray *lines, GHashTable *origins)
{
	g_autoptr(GArray) views = scope_views(lines), old_views = scope_views(config->lines);
	enum harm worst = HARMLESS;

	if (old_views->len > views->len)
		g_array_append_vals(g_array_set_size(views, 0), old_views->data, old_views->len);

	for (guint v = 0; v < views->len && worst != HARMFUL; v++) {
		const struct view *view = &g_array_index(views, struct view, v);
		g_autofree struct reading *before = scope_read(config->lines, view);
		g_autofree struct reading *after = scope_read(lines, view);

		for (guint i = 0; i < lines->len; i++) {
			guint origin =
				GPOINTER_TO_UINT(g_hash_table_lookup(origins, lines->pdata[i]));
			enum harm harm = HARMLESS;

			if (origin)
				harm = compare_line(lines->pdata[i], &before[origin - 1],
						    &after[i]);
			worst = MAX(worst, harm);
		}
	}

	return worst;
}
