/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DASHBOARD_H
#define CTL_DASHBOARD_H

#include "util/error.h"

/* Keeps it up to date until a signal comes; or with an interval of 0, shows it once. */
bool show_dashboard(int interval_ms, GError **error);

#endif
