// SPDX-License-Identifier: GPL-2.0-only
/* Prints and counts the findings of st7920ctl doctor. */

#include <stdio.h>

#include "commands/doctor/findings.h"

int problems, unknowns;

void say(const char *format, ...)
{
	va_list args;

	problems += g_str_has_prefix(format, "PROBLEM");
	unknowns += g_str_has_prefix(format, "UNKNOWN");
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}
