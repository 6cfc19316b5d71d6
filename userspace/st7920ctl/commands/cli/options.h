/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_OPTIONS_H
#define CTL_OPTIONS_H

#include <glib.h>
#include <stdbool.h>

#define EXIT_USAGE	2

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	int (*run)(int argc, char **argv);
};

/* Takes the options before a command's name, and runs that command. */
int run_command(const struct command *commands, size_t count, int argc, char **argv);

/* Takes a command's options out of its command line, and leaves the operands from argv[1] on. */
void parse_options(int *argc, char ***argv, const GOptionEntry *options);
G_GNUC_PRINTF(1, 2) G_NORETURN void usage_error(const char *format, ...);
int parse_number(const char *what, const char *text, int min, int max);

/* The value of --panel, or NULL. */
extern char *panel_option;

#endif
