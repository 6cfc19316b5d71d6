// SPDX-License-Identifier: GPL-2.0-only
/* Measures how fast a panel can take bytes. */

#include <stdio.h>

#include "commands/cli/ask.h"
#include "commands/selftest/cpu_load.h"
#include "commands/selftest/delays.h"
#include "commands/selftest/report.h"

#define MARGIN_PERCENT	25

static bool works_at(const struct subject *subject, struct pace pace)
{
	bool right;

	/* The other phase first, so that every word has to be sent. */
	show_pattern(subject, 1, false);
	recover(subject);
	keep_a_core_busy();
	set_pace(subject, pace);
	printf("This is sent with %d us between bytes, and %d us after each command.\n",
	       pace.data, MAX(pace.command, pace.data));
	show_pattern(subject, 0, true);
	let_it_arrive(subject);
	let_the_core_rest();

	right = ask_yes("Does the panel look like this?");
	record("pace", "%d/%d us: %s", pace.data, MAX(pace.command, pace.data),
	       right ? "right" : "wrong");
	putchar('\n');

	return right;
}

/* Lowers one @delay of @pace as far as works, but not below @usual, and then adds the margin. */
static void search(const struct subject *subject, struct pace *pace, int *delay, int usual)
{
	int failed = usual, worked = SAFE_US;

	*delay = usual;
	if (works_at(subject, *pace))
		return;

	/* Halving the ratio of the two, until it is no more than the margin. */
	while (worked * 100 > failed * (100 + MARGIN_PERCENT)) {
		for (*delay = failed; *delay * *delay < failed * worked;)
			++*delay;
		*(works_at(subject, *pace) ? &worked : &failed) = *delay;
	}

	*delay = worked * (100 + MARGIN_PERCENT) / 100;
}

struct pace find_pace(const struct subject *subject, struct pace usual)
{
	struct pace pace = { usual.data, SAFE_US };

	if (works_at(subject, usual))
		return usual;

	search(subject, &pace, &pace.data, usual.data);
	search(subject, &pace, &pace.command, usual.command);

	return pace;
}
