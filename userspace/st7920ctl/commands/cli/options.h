/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_OPTIONS_H
#define CTL_OPTIONS_H

#include "picture/bitmap.h"

#define EXIT_USAGE	2

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	bool (*run)(int argc, char **argv, GError **error);
};

/* Takes the options before a command's name, and runs that command. */
int run_command(const struct command *commands, size_t count, int argc, char **argv);

/* Takes a command's options out of its command line, and leaves the operands from argv[1] on. */
void parse_options(int *argc, char ***argv, const GOptionEntry *options);
G_GNUC_PRINTF(1, 2) G_NORETURN void usage_error(const char *format, ...);
int parse_number(const char *what, const char *text, int min, int max);
enum alignment parse_alignment(const char *word);

/* Returns milliseconds. */
int parse_seconds(const char *what, const char *text);

/* Says why, and ends the process with the status that goes with it. */
G_NORETURN void die(const GError *error);

/* The value of --panel, or NULL. */
const char *panel_option(void);

#define FILE_OPTION(input) \
	{ "file", 'f', 0, G_OPTION_ARG_FILENAME, &(input).file, "Read the text from FILE", "FILE" }
#define ENCODING_OPTION(variable) \
	{ "encoding", 'e', 0, G_OPTION_ARG_STRING, variable, \
	  "The text's encoding, such as CP1252; the locale's by default", "NAME" }

#endif
