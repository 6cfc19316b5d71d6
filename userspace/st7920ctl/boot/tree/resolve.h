/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_RESOLVE_H
#define CTL_RESOLVE_H

/*
 * Move an overlay's phandles above those of @base, and fill in its references to the labels of
 * @base. Return NULL, or what is wrong.
 */
char *overlay_resolve(const void *base, void *overlay);

#endif
