/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_INSTALL_H
#define CTL_INSTALL_H

#include "boot/config/read.h"
#include "util/error.h"

/*
 * Copy this driver's overlays to @prefix, which is one of config_overlay_prefixes(). Set *@changed
 * if a file was missing or different.
 */
bool overlays_install(const char *prefix, bool *changed, GError **error);

/* Delete this driver's overlays from the boot partition. */
bool overlays_remove(const struct config *config, GError **error);

#endif
