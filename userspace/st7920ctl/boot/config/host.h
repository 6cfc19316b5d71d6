/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_HOST_H
#define CTL_HOST_H

#include <glib.h>
#include <stdbool.h>

/* Return "/", or $ST7920_SYSROOT, which the tests and "make install DESTDIR=" set. */
const char *sysroot(void);

/* Return the folder that has config.txt. */
char *boot_folder(void);

/*
 * Return the config.txt filters that Pi model number @index obeys, its own first, such as "pi400
 * pi4". Return NULL after the last model.
 */
const char *model_filters(size_t index);

/* Return the config.txt filters of this Pi's model, such as "pi400 pi4"; NULL if it is unknown. */
const char *own_filters(void);

/* Test whether a list such as "pi400 pi4", which may be NULL, contains @filter. */
bool filters_have(const char *filters, const char *filter);

/* Return 1 if this Pi obeys a filter on serial number or board type, 0 if not, -1 if unknown. */
int host_obeys(const char *filter);

/* Return the "compatible" strings of this Pi's root node, from the board to the chip. */
GStrv host_compatible(void);

/* Return this Pi's model name from its device tree, or NULL. */
char *host_model(void);

#endif
