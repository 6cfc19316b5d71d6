// SPDX-License-Identifier: GPL-2.0-only
/* Applies config.txt to the base device tree, line by line, as the firmware will. */

#include <string.h>

#include "boot/board.h"
#include "boot/config/scope.h"
#include "boot/tree/merge.h"
#include "boot/tree/resolve.h"
#include "boot/tree/generic_pi.h"

#define BOARD_ROOM	(2 << 20)
#define OVERLAY_ROOM	(64 << 10)

struct builder {
	struct board *board;
	const struct config *config;
	const GPtrArray *lines;
	const struct line *panel;
	bool with_panel;
	void *overlay;		/* the overlay that still takes parameters, or NULL */
	int author;		/* the index of that overlay's line */
};

static void note_failure(struct builder *builder, int index, const char *word, const char *why)
{
	const struct line *line = builder->lines->pdata[index];
	g_autofree char *place = line_place(line);
	g_autofree char *reason = word ? g_strdup_printf("'%s' is wrong: %s", word, why) :
					 g_strdup(why);

	if (line == builder->panel && !builder->board->problem)
		builder->board->problem = g_steal_pointer(&reason);
	else if (line != builder->panel && !line->added)
		g_ptr_array_add(builder->board->unchecked,
				g_strdup_printf("%s: %s was not checked, because %s", place,
						line_title(line), reason));
}

static void finish_overlay(struct builder *builder)
{
	g_autofree void *overlay = g_steal_pointer(&builder->overlay);
	g_autofree char *problem = NULL;

	if (overlay)
		problem = overlay_merge(builder->board->fdt, overlay, uses_note_author,
					&builder->author);
	if (problem)
		note_failure(builder, builder->author, NULL, problem);
}

static void apply_words(struct builder *builder, int index, const struct line *open,
			const struct overlay *words)
{
	for (guint i = 0; i < words->words->len; i++) {
		const char *word = words->words->pdata[i], *problem = NULL;
		bool overlays = line_takes(open, word);

		if (overlays && builder->overlay)
			problem = override_apply(builder->overlay, word, NULL, NULL);
		else if (!overlays && override_kind(builder->board->fdt, word))
			problem = override_apply(builder->board->fdt, word, uses_note_author,
						 &index);

		if (problem)
			note_failure(builder, overlays ? builder->author : index, word, problem);
	}
}

static void start_overlay(struct builder *builder, int index)
{
	const struct line *line = builder->lines->pdata[index];
	const struct overlay_file *file = line->overlay;
	g_autoptr(Overlay) mapped = overlay_parse(file->parameters ?: "");
	g_autofree char *problem = NULL;

	if (file->unsupported ||
	    (line == builder->panel ? !builder->with_panel :
	     builder->with_panel && line_is_ours(line)))
		return;

	builder->author = index;
	builder->overlay = file->fdt ? tree_copy(file->fdt, OVERLAY_ROOM) : NULL;
	problem = builder->overlay ? overlay_resolve(builder->board->fdt, builder->overlay) :
				     g_strdup(file->problem ?: "the overlay is damaged");
	if (problem) {
		note_failure(builder, index, NULL, problem);
		g_clear_pointer(&builder->overlay, g_free);
	}

	apply_words(builder, index, line, mapped);
}

static void apply_line(struct builder *builder, int index, const struct line *open)
{
	const struct line *line = builder->lines->pdata[index];
	const struct card *card = &builder->config->card;
	g_autoptr(Overlay) words = line->parsed ? line_words_read(line) : NULL;

	if (line->kind == LINE_OVERLAY || line->kind == LINE_CLOSE)
		finish_overlay(builder);
	if (!words)
		return;

	if (!card->base && !line_is_ours(open)) {
		g_autofree char *why = g_strdup_printf("%s has no device tree for this Pi",
						       card->folder);

		note_failure(builder, index, NULL, why);
		return;
	}

	if (line->kind == LINE_OVERLAY)
		start_overlay(builder, index);
	apply_words(builder, index, open, words);
}

/* Parse the GPIOs of a line such as gpio=3,5-7=op,dh into a mask. */
static guint32 listed_gpios(const char *list)
{
	guint32 gpios = 0;

	for (char *end; g_ascii_isdigit(*list); list = end + (*end == ',')) {
		guint64 first = g_ascii_strtoull(list, &end, 10);
		guint64 last = *end == '-' ? g_ascii_strtoull(end + 1, &end, 10) : first;

		for (; first <= last && first < HEADER_GPIOS; first++)
			gpios |= gpio_bit(first);
	}

	return gpios;
}

/* Record the pins of gpio= and enable_uart=, which the firmware sets without any node. */
static void add_setting(struct builder *builder, int index)
{
	const struct line *line = builder->lines->pdata[index];
	struct use use = { .author = index, .address = -1 };

	if (!strcmp(line->key, "gpio"))
		use.gpios = listed_gpios(line->value);
	else if (!strcmp(line->key, "enable_uart") && !strcmp(line->value, "1") &&
		 (line->scope == UNSURE || line == config_setting(builder->config, line->key)))
		use.gpios = listed_gpios("14-15");

	if (use.gpios)
		g_array_append_val(builder->board->uses, use);
}

void board_build(struct board *board, const struct config *config, const GPtrArray *lines,
		 const struct line *panel, bool with_panel)
{
	struct builder builder = { board, config, lines, panel, with_panel, NULL, 0 };
	g_autofree struct reading *readings = scope_read_here(lines);

	*board = (struct board){ .unchecked = g_ptr_array_new_with_free_func(g_free) };
	board->fdt = config->card.base ? tree_copy(config->card.base, BOARD_ROOM) : NULL;
	board->fdt = board->fdt ?: stand_in_tree();

	for (guint i = 0; i < lines->len; i++)
		if (readings[i].scope != OTHER_PI)
			apply_line(&builder, (int)i, readings[i].open);
	finish_overlay(&builder);

	board->uses = uses_collect(board->fdt);
	for (guint i = 0; i < lines->len; i++) {
		const struct line *line = lines->pdata[i];

		if (readings[i].scope != OTHER_PI && line->kind == LINE_SETTING && line->value)
			add_setting(&builder, (int)i);
	}
}

void board_clear(struct board *board)
{
	g_clear_pointer(&board->fdt, g_free);
	g_clear_pointer(&board->uses, g_array_unref);
	g_clear_pointer(&board->unchecked, g_ptr_array_unref);
	g_clear_pointer(&board->problem, g_free);
}
