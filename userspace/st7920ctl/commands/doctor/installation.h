/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DOCTOR_INSTALLATION_H
#define CTL_DOCTOR_INSTALLATION_H

#include "panel/panel.h"

/* Check the kernel module, and return whether it is loaded. It should be if @needed. */
bool check_module(bool needed);

void check_fonts(void);

/* Check that the group video, and this user, may write to the panel. */
void check_permissions(const struct panel *panel);

#endif
