/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_OVERRIDE_H
#define CTL_OVERRIDE_H

#include <stdbool.h>
#include <stdint.h>

/*
 * How an overlay's parameter uses its value. If it sets several properties in different ways, the
 * way that comes last in this list counts.
 */
enum override_kind { OVERRIDE_ABSENT, OVERRIDE_SWITCH, OVERRIDE_TEXT, OVERRIDE_NUMBER };

/* Return how a tree's parameter @name uses its value. Any "=VALUE" in @name is ignored. */
enum override_kind override_kind(const void *fdt, const char *name);

/* Parse a number, or a word such as "on" or "no". Return false for anything else. */
bool override_number(const char *value, uint64_t *number);

typedef void override_callback(void *fdt, int node, const char *property, void *data);

/*
 * Apply NAME or NAME=VALUE to an overlay or a base tree that has room to grow. Call @written,
 * unless it is NULL, after each change of a property. Return NULL, or what is wrong.
 */
const char *override_apply(void *fdt, const char *word, override_callback *written, void *data);

#endif
