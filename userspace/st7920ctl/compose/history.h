/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_HISTORY_H
#define CTL_HISTORY_H

#include <glib.h>

#define MOST_GRAPHS	32
#define MOST_VALUES	1024

/*
 * The values that each label has had. The label that was fed longest ago makes room for
 * a new one.
 */
void history_add(GQueue *history, const char *label, double value);

/*
 * Gives the last @count values of a label, the newest last, as heights from 0 to @top;
 * and -1 where there are none yet.
 */
void history_scale(const GQueue *history, const char *label, int count, int top, int *heights);

#endif
