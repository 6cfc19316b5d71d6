/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BOOT_FILES_H
#define CTL_BOOT_FILES_H

#include "boot/config/read.h"

/* Reports what will keep the panels of config.txt from working at the next boot. */
void check_config_lines(const struct config *config);

/* Says what to do about a device tree that has no panel. @config may be one that was not read. */
void explain_missing_panel(const struct config *config);

#endif
