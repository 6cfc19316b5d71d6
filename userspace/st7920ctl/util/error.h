/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ERROR_H
#define CTL_ERROR_H

#include <glib.h>
#include <stdbool.h>

/* Whatever takes a GError sets it, and returns false or NULL, if it fails. */
#define CTL_ERROR	g_quark_from_static_string("st7920ctl")

enum {
	CTL_FAILED,
	CTL_USAGE,		/* the command line is at fault */
	CTL_INTERRUPTED,	/* by a signal, which needs no message */
};

/* Each returns NULL, which serves as false too. */
G_GNUC_PRINTF(3, 4) void *fail_as(GError **error, int code, const char *format, ...);
#define fail(error, ...)	fail_as(error, CTL_FAILED, __VA_ARGS__)

/* Adds what errno says. */
G_GNUC_PRINTF(2, 3) void *fail_errno(GError **error, const char *format, ...);

#endif
