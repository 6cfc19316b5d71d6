/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_INSTALL_H
#define CTL_INSTALL_H

#include "boot/config/read.h"
#include "util/error.h"

/* @prefix is one of config_overlay_prefixes(). Sets *@changed if a file was not there already. */
bool overlays_install(const char *prefix, bool *changed, GError **error);
bool overlays_remove(const struct config *config, GError **error);

#endif
