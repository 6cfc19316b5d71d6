/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LOAN_H
#define CTL_LOAN_H

#include "panel/panel.h"

struct loan {
	char *path;		/* of the record, in LOANS_PATH */
	int fd;			/* holds the record's lock */
	GKeyFile *record;	/* all that it takes to bring the panel back */
};

/*
 * Take the driver off @panel, and give its bus to userspace; or with @pins, the pins of its SPI
 * controller. On failure, the panel is back or has never left.
 */
bool loan_begin(struct loan *loan, const struct panel *panel, bool pins, GError **error);

/* Give the panel back to the driver, with the settings that it had. On failure, it stays lent. */
bool loan_end(struct loan *loan, GError **error);

/* Tell whether the process that made the record at @path still runs. */
bool loan_is_running(const char *path);

/* End each loan whose process is gone. */
bool loan_end_abandoned(GError **error);

#endif
