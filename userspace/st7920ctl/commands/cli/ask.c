// SPDX-License-Identifier: GPL-2.0-only
/* Questions to the user, and waiting in a way that lets the program tidy up. */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "commands/cli/ask.h"
#include "util/match.h"

int status_on_signal = -1;
static int signals = -1;

void exit_on_signals(void)
{
	static const int endings[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < G_N_ELEMENTS(endings); i++)
		sigaddset(&set, endings[i]);

	signals = signalfd(-1, &set, SFD_CLOEXEC);
	if (signals < 0 || sigprocmask(SIG_BLOCK, &set, NULL))
		err(EXIT_FAILURE, "cannot catch signals");
}

static void await(int fd, int ms)
{
	struct pollfd events[] = { { signals, POLLIN, 0 }, { fd, POLLIN, 0 } };
	struct signalfd_siginfo caught;

	fflush(stdout);
	poll(events, G_N_ELEMENTS(events), ms);
	if (events[0].revents && read(signals, &caught, sizeof(caught)) > 0)
		exit(status_on_signal < 0 ? 128 + (int)caught.ssi_signo : status_on_signal);
}

void pause_ms(int ms)
{
	await(-1, ms);
}

char *ask_text(const char *question)
{
	GString *line = g_string_new(NULL);
	char c = 0;

	/* A line of its own, so that a program can answer too. */
	printf("%s\n%s", question, isatty(STDIN_FILENO) ? "> " : "");
	while (c != '\n') {
		await(STDIN_FILENO, -1);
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
