/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_BOOT_FILES_H
#define CTL_BOOT_FILES_H

#include "boot/config/read.h"

/* Report what will keep the panels in config.txt from working at the next boot. */
void check_config_lines(const struct config *config);

/* Print what to do about a device tree with no panel. @config may have failed to be read. */
void explain_missing_panel(const struct config *config);

#endif
