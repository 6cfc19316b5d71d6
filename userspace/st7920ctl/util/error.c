// SPDX-License-Identifier: GPL-2.0-only
/* Makes the GErrors that a command prints or recovers from. */

#include <errno.h>
#include <string.h>

#include "util/error.h"

void *fail_as(GError **error, int code, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	g_propagate_error(error, g_error_new_valist(CTL_ERROR, code, format, args));
	va_end(args);

	return NULL;
}

void *fail_errno(GError **error, const char *format, ...)
{
	g_autofree char *what = NULL;
	int number = errno;
	va_list args;

	va_start(args, format);
	what = g_strdup_vprintf(format, args);
	va_end(args);

	return fail_as(error, number == EINTR ? CTL_INTERRUPTED : CTL_FAILED, "%s: %s", what,
		       strerror(number));
}
