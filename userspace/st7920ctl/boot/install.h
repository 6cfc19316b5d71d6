/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_INSTALL_H
#define CTL_INSTALL_H

#include "boot/config/read.h"
#include "util/error.h"

/*
 * Copy this driver's overlays to @prefix, which is one of config_overlay_prefixes(). Set *@changed
 * if a file was missing or different. A file of the user's is renamed, with a line in @notes.
 */
bool overlays_install(const char *prefix, bool *changed, GString *notes, GError **error);

/* Delete this driver's overlays from the boot partition. A changed one stays, and is in @notes. */
bool overlays_remove(const struct config *config, GString *notes, GError **error);

#endif
