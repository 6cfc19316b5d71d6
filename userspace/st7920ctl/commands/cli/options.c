// SPDX-License-Identifier: GPL-2.0-only
/* Parses the command line, and reports a wrong one. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/cli/options.h"
#include "util/loop.h"
#include "util/match.h"

static int error_status = EXIT_FAILURE;
static char *panel_name;
static const struct command *command;

static const GOptionEntry common_options[] = {
	{ "panel", 'p', 0, G_OPTION_ARG_STRING, &panel_name,
	  "Which panel, as lcdN or N; the first by default", "PANEL" },
	G_OPTION_ENTRY_NULL
};

void usage_error(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);

	fprintf(stderr, "Try 'st7920ctl %s%s--help'.\n", command ? command->name : "",
		command ? " " : "");
	exit(EXIT_USAGE);
}

void die(const GError *error)
{
	if (g_error_matches(error, CTL_ERROR, CTL_INTERRUPTED))
		exit(128 + loop_signal());
	if (g_error_matches(error, CTL_ERROR, CTL_USAGE))
		usage_error("%s", error->message);

	fflush(stdout);
	errx(error_status, "%s", error->message);
}

void set_error_status(int status)
{
	error_status = status;
}

const char *panel_option(void)
{
	return panel_name;
}

int parse_number(const char *what, const char *text, int min, int max)
{
	gint64 number;

	if (!g_ascii_string_to_signed(text, 10, min, max, &number, NULL))
		usage_error("%s must be from %d to %d, not '%s'", what, min, max, text);

	return (int)number;
}

static bool takes_a_value(const GOptionEntry *entry, const char *word)
{
	for (; entry && entry->long_name; entry++) {
		if (entry->arg == G_OPTION_ARG_NONE || *word != '-')
			continue;
		if (word[1] == '-' ? !strcmp(word + 2, entry->long_name) :
				     word[1] && word[strlen(word) - 1] == entry->short_name)
			return true;
	}

	return false;
}

/*
 * GLib would take operands such as "-3 °C" and "--:--" for options, so change their first dash
 * to a plus. Returns the changed words, for the caller to restore.
 */
static GSList *hide_dashes(char **argv, const GOptionEntry *options)
{
	GSList *hidden = NULL;

	for (char **word = argv + 1; *word && strcmp(*word, "--"); word++) {
		if (**word != '-')
			continue;

		if (!matches("^(-[A-Za-z?]*$|--[A-Za-z][-\\w]*(=|$))", *word)) {
			**word = '+';
			hidden = g_slist_prepend(hidden, *word);
		} else if (word[1] &&
			   (takes_a_value(options, *word) ||
			    takes_a_value(common_options, *word))) {
			word++;
		}
	}

	return hidden;
}

void parse_options(int *argc, char ***argv, const GOptionEntry *options)
{
	g_autoptr(GSList) hidden = hide_dashes(*argv, options);
	g_autofree char *synopsis = g_strconcat(command->name, " ", command->operands, NULL);
	g_autoptr(GOptionContext) context = g_option_context_new(synopsis);
	g_autoptr(GError) error = NULL;

	g_option_context_set_summary(context, command->summary);
	if (options)
		g_option_context_add_main_entries(context, options, NULL);
	g_option_context_add_main_entries(context, common_options, NULL);

	if (!g_option_context_parse(context, argc, argv, &error))
		usage_error("%s%s", error->message,
			    error->code == G_OPTION_ERROR_UNKNOWN_OPTION && *command->operands ?
			    "; if it is not meant as an option, put -- before it" : "");

	for (GSList *word = hidden; word; word = word->next)
		*(char *)word->data = '-';

	/* Remove the "--", which GLib leaves in argv if an operand starts with a dash. */
	for (int i = 1; i < *argc; i++) {
		if (!strcmp((*argv)[i], "--")) {
			memmove(*argv + i, *argv + i + 1, (*argc - i) * sizeof(**argv));
			--*argc;
			break;
		}
	}

	if (*argc > 1 && !*command->operands)
		usage_error("%s takes only options, and got '%s'", command->name, (*argv)[1]);
}

char **parse_options_before_command(int argc, char **argv, const GOptionEntry *options)
{
	g_autofree char **own = NULL;
	int count = 1, left;

	while (count < argc && *argv[count] == '-' && strcmp(argv[count], "--"))
		count += 1 + (takes_a_value(options, argv[count]) ||
			      takes_a_value(common_options, argv[count]));
	count = MIN(count, argc);

	own = g_new0(char *, count + 1);
	memcpy(own, argv, count * sizeof(*argv));
	left = count;
	parse_options(&left, &own, options);
	if (left > 1)
		usage_error("Unknown option %s", own[1]);

	return argv + count + !g_strcmp0(argv[count], "--");
}

static void parse_common_options(const struct command *commands, size_t count, int *argc,
				 char ***argv)
{
	g_autoptr(GOptionContext) context = g_option_context_new("COMMAND ...");
	g_autoptr(GString) help = g_string_new("Commands, each of which has its own --help:");
	g_autoptr(GError) error = NULL;
	gboolean version = FALSE;
	const GOptionEntry options[] = {
		{ "version", 'V', 0, G_OPTION_ARG_NONE, &version, "Print the version", NULL },
		G_OPTION_ENTRY_NULL
	};

	for (size_t i = 0; i < count; i++)
		g_string_append_printf(help, "\n  %-11s%s", commands[i].name, commands[i].summary);

	g_option_context_set_summary(context, help->str);
	g_option_context_set_strict_posix(context, TRUE);
	g_option_context_add_main_entries(context, common_options, NULL);
	g_option_context_add_main_entries(context, options, NULL);
	if (!g_option_context_parse(context, argc, argv, &error))
		usage_error("%s", error->message);

	if (version) {
		puts("st7920ctl " VERSION);
		exit(EXIT_SUCCESS);
	}
}

int run_command(const struct command *commands, size_t count, int argc, char **argv)
{
	GError *error = NULL;

	parse_common_options(commands, count, &argc, &argv);
	if (argc < 2)
		usage_error("give a command");

	for (size_t i = 0; i < count; i++)
		if (!strcmp(argv[1], commands[i].name))
			command = &commands[i];
	if (!command)
		usage_error("there is no command '%s'", argv[1]);

	if (command->run(argc - 1, argv + 1, &error))
		return EXIT_SUCCESS;
	if (error)
		die(error);

	return EXIT_FAILURE;
}

enum alignment parse_alignment(const char *word)
{
	if (!strcmp(word, "centre") || !strcmp(word, "center"))
		return ALIGN_CENTRE;
	if (strcmp(word, "left") && strcmp(word, "right"))
		usage_error("--align must be left, centre or right, not '%s'", word);

	return strcmp(word, "left") ? ALIGN_RIGHT : ALIGN_LEFT;
}

int parse_seconds(const char *what, const char *text)
{
	g_autofree char *pointed = g_strdelimit(g_strdup(text), ",", '.');
	double ms = 1000 * g_ascii_strtod(pointed, NULL);

	if (!matches("^([0-9]+\\.?[0-9]*|\\.[0-9]+)\\z", pointed) || ms > 3600000 || (ms && ms < 1))
		usage_error("%s must be from 0 to 3600 seconds, not '%s'", what, text);

	return (int)(ms + 0.5);
}
