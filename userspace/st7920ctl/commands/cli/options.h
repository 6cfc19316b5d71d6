/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_OPTIONS_H
#define CTL_OPTIONS_H

#include "util/bitmap.h"

#define EXIT_USAGE	2

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	bool (*run)(int argc, char **argv, GError **error);
};

/* Parse the options before a command's name, run that command, and return the exit status. */
int run_command(const struct command *commands, size_t count, int argc, char **argv);

/* Take a command's options out of its command line, and leave the operands from argv[1] on. */
void parse_options(int *argc, char ***argv, const GOptionEntry *options);

/* Like parse_options(), but stop at the first operand. Return the words from that one on. */
char **parse_options_before_command(int argc, char **argv, const GOptionEntry *options);

/* Report a wrong command line, and exit with status 2. */
G_GNUC_PRINTF(1, 2) G_NORETURN void usage_error(const char *format, ...);

/* Parse a whole number from @min to @max, or exit with a message that names the option @what. */
int parse_number(const char *what, const char *text, int min, int max);

/* Parse the value of --align, or exit with a message. */
enum alignment parse_alignment(const char *word);

/* Parse a time in seconds and return milliseconds, or exit with a message that names @what. */
int parse_seconds(const char *what, const char *text);

/* Print @error, and exit with the status that goes with it. */
G_NORETURN void die(const GError *error);

/* Make errors end the program with this status, and not with 1. */
void set_error_status(int status);

/* Return the value of --panel, or NULL. */
const char *panel_option(void);

#define FILE_OPTION(input) \
	{ "file", 'f', 0, G_OPTION_ARG_FILENAME, &(input).file, "Read the text from FILE", "FILE" }
#define ENCODING_OPTION(variable) \
	{ "encoding", 'e', 0, G_OPTION_ARG_STRING, variable, \
	  "The text's encoding, such as CP1252 or GB2312; the locale's by default", "NAME" }

#endif
