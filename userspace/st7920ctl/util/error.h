/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ERROR_H
#define CTL_ERROR_H

#include <glib.h>
#include <stdbool.h>

/* A function that takes a GError sets it on failure, and returns false or NULL. */
#define CTL_ERROR	g_quark_from_static_string("st7920ctl")

enum {
	CTL_FAILED,
	CTL_USAGE,		/* the command line is at fault */
	CTL_INTERRUPTED,	/* by a signal, which needs no message */
};

/* Set *@error to a message with the error @code. Return NULL, which serves as false too. */
G_GNUC_PRINTF(3, 4) void *fail_as(GError **error, int code, const char *format, ...);

/* Set *@error as fail_as() does, with the code CTL_FAILED. */
#define fail(error, ...)	fail_as(error, CTL_FAILED, __VA_ARGS__)

/* Set *@error to a message followed by the text for errno, and return NULL. */
G_GNUC_PRINTF(2, 3) void *fail_errno(GError **error, const char *format, ...);

#endif
