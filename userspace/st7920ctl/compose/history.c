// SPDX-License-Identifier: GPL-2.0-only
/* What graphs remember from one screen to the next. */

#include <string.h>

#include "compose/history.h"

struct graph {
	char *label;
	int count, next;
	float values[MOST_VALUES];
};

static int differs(const void *graph, const void *label)
{
	return strcmp(((const struct graph *)graph)->label, label);
}

void history_add(GQueue *history, const char *label, double value)
{
	GList *link = g_queue_find_custom(history, label, differs);
	struct graph *graph;

	if (link) {
		graph = link->data;
		g_queue_delete_link(history, link);
	} else {
		graph = history->length < MOST_GRAPHS ? g_new0(struct graph, 1) :
							g_queue_pop_tail(history);
		g_free(graph->label);
		*graph = (struct graph){ .label = g_strdup(label) };
	}
	g_queue_push_head(history, graph);

	graph->values[graph->next] = (float)value;
	graph->next = (graph->next + 1) % MOST_VALUES;
	graph->count = MIN(graph->count + 1, MOST_VALUES);
}

static double value_before(const struct graph *graph, int steps)
{
	return graph->values[(graph->next - 1 - steps + MOST_VALUES) % MOST_VALUES];
}

void history_scale(const GQueue *history, const char *label, int count, int top, int *heights)
{
	const GList *link = g_queue_find_custom((GQueue *)history, label, differs);
	const struct graph *graph = link ? link->data : NULL;
	int known = graph ? MIN(graph->count, count) : 0;
	double scale = 1;

	for (int i = 0; i < known; i++)
		scale = MAX(scale, value_before(graph, i));
	for (int i = 0; i < count; i++)
		heights[count - 1 - i] = i < known ?
						 (int)(value_before(graph, i) / scale * top + 0.5) :
						 -1;
}
