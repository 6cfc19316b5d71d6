/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FINDINGS_H
#define CTL_FINDINGS_H

#include <glib.h>
#include <stdbool.h>

/* How many problems have been reported, and how many checks could not be made. */
extern int problems, unknowns;

/* Print one line, and count it if @format starts with PROBLEM or UNKNOWN. */
G_GNUC_PRINTF(1, 2) void say(const char *format, ...);

#define ok(...)		say("ok       " __VA_ARGS__)
#define problem(...)	say("PROBLEM  " __VA_ARGS__)
#define unknown(...)	say("UNKNOWN  " __VA_ARGS__)
#define note(...)	say("         " __VA_ARGS__)
#define fix(...)	say("    fix: " __VA_ARGS__)

#endif
