// SPDX-License-Identifier: GPL-2.0-only
/* Asks the user questions on the terminal. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands/cli/ask.h"
#include "commands/cli/options.h"
#include "util/loop.h"
#include "util/match.h"

static void await(int fd, int ms)
{
	GError *error = NULL;

	fflush(stdout);
	if (!loop_wait(fd, ms, &error))
		die(error);
}

void pause_ms(int ms)
{
	await(NO_FD, ms);
}

char *ask_text(const char *question)
{
	GString *line = g_string_new(NULL);
	char c = 0;

	/* End the question with a newline, so that a program that reads lines can answer too. */
	printf("%s\n%s", question, isatty(STDIN_FILENO) ? "> " : "");
	while (c != '\n') {
		await(STDIN_FILENO, NO_TIMEOUT);
		if (read(STDIN_FILENO, &c, 1) != 1)
			break;
		g_string_append_c(line, c);
	}
	if (!line->len)
		errx(EXIT_FAILURE, "the input ended before the question was answered");

	return g_strstrip(g_string_free(line, FALSE));
}

bool ask_yes(const char *question)
{
	g_autofree char *prompt = g_strconcat(question, " (y/n)", NULL);

	for (;;) {
		g_autofree char *answer = ask_text(prompt);

		if (matches("(?i)^(y|yes|n|no)$", answer))
			return g_ascii_tolower(*answer) == 'y';
	}
}

int ask_choice(const char *question, const char * const *choices)
{
	g_autofree char *prompt = NULL;
	int count = 0;
	gint64 number;

	for (; choices[count]; count++)
		printf("  %d) %s\n", count + 1, choices[count]);
	prompt = g_strdup_printf("%s (1-%d)", question, count);

	for (;;) {
		g_autofree char *answer = ask_text(prompt);

		if (g_ascii_string_to_signed(answer, 10, 1, count, &number, NULL))
			return (int)number - 1;
	}
}
