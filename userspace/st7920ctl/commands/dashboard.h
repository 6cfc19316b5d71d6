/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DASHBOARD_H
#define CTL_DASHBOARD_H

#include "commands/cli/output.h"

/* Open @output and show the dashboard: every @interval_ms with @output->lasting, or else once. */
bool show_dashboard(struct output *output, int interval_ms, GError **error);

#endif
