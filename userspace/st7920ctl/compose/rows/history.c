// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the values of graphs from one screen to the next. */

#include <math.h>
#include <string.h>

#include "compose/rows/history.h"

static int differs(const void *history, const void *label)
{
	return strcmp(((const struct history *)history)->label, label);
}

/* Find or create the history of the graph named @label, and move it to the head of @histories. */
static struct history *renew(GQueue *histories, const char *label)
{
	GList *link = g_queue_find_custom(histories, label, differs);
	struct history *history;

	if (link) {
		history = link->data;
		g_queue_delete_link(histories, link);
	} else {
		history = histories->length < MOST_GRAPHS ? g_new0(struct history, 1) :
							    g_queue_pop_tail(histories);
		g_free(history->label);
		*history = (struct history){ .label = g_strdup(label), .last_digit = G_MAXDOUBLE };
	}
	g_queue_push_head(histories, history);

	return history;
}

void history_add(GQueue *histories, const char *label, const struct value *value)
{
	struct history *history = renew(histories, label);
	bool is_fraction = value_starts_at_zero(value);
	double whole = is_fraction ? value->scale.high : 0;

	/* If the scale's top changes, rescale old values to keep their height: 1/2 becomes 2/4. */
	if (whole && history->whole && whole != history->whole)
		for (double *old = history->values; old < history->values + history->count; old++)
			*old = CLAMP(*old / history->whole, 0, G_MAXFLOAT) * whole;
	if (whole || !is_fraction)
		history->whole = whole;

	history->values[history->next] = is_fraction && !whole ? 0 : value->number;
	history->next = (history->next + 1) % MOST_VALUES;
	history->count = MIN(history->count + 1, MOST_VALUES);
	if (!isnan(value->number))
		history->last_digit = MIN(history->last_digit, value->last_digit);
}

const struct history *history_find(const GQueue *histories, const char *label)
{
	const GList *link = g_queue_find_custom((GQueue *)histories, label, differs);

	return link ? link->data : NULL;
}

double history_value(const struct history *history, int steps)
{
	return history->values[(history->next - 1 - steps + MOST_VALUES) % MOST_VALUES];
}
