// SPDX-License-Identifier: GPL-2.0-only
/* Measures how fast a panel can take bytes. */

#include <stdio.h>

#include "commands/cli/ask.h"
#include "commands/selftest/cpu_load.h"
#include "commands/selftest/delays.h"
#include "commands/selftest/report.h"

#define MARGIN_PERCENT	25

static bool works_at(const struct test_panel *tested, struct delays delays)
{
	bool right;

	/* First show a different pattern, as the driver sends only what has changed. */
	show_pattern(tested, 1, false);
	recover(tested);
	keep_a_core_busy();
	set_delays(tested, delays);
	printf("This is sent with %d us between bytes, and %d us after each command.\n",
	       delays.data, MAX(delays.command, delays.data));
	show_pattern(tested, 0, true);
	wait_for_panel(tested);
	let_the_core_rest();

	right = ask_yes("Does the panel look like this?");
	record("pace", "%d/%d us: %s", delays.data, MAX(delays.command, delays.data),
	       right ? "right" : "wrong");
	putchar('\n');

	return right;
}

/*
 * Set *@delay, a member of @delays, to the default @usual if the panel works with that. If not, set
 * it to the shortest delay that works, plus MARGIN_PERCENT.
 */
static void search(const struct test_panel *tested, struct delays *delays, int *delay, int usual)
{
	int failed = usual, worked = SAFE_US;

	*delay = usual;
	if (works_at(tested, *delays))
		return;

	/*
	 * Bisect at the geometric mean, until the delay that worked is within MARGIN_PERCENT of the
	 * one that failed.
	 */
	while (worked * 100 > failed * (100 + MARGIN_PERCENT)) {
		for (*delay = failed; *delay * *delay < failed * worked;)
			++*delay;
		*(works_at(tested, *delays) ? &worked : &failed) = *delay;
	}

	*delay = worked * (100 + MARGIN_PERCENT) / 100;
}

struct delays find_delays(const struct test_panel *tested, struct delays usual)
{
	struct delays delays = { usual.data, SAFE_US };

	if (works_at(tested, usual))
		return usual;

	search(tested, &delays, &delays.data, usual.data);
	search(tested, &delays, &delays.command, usual.command);

	return delays;
}
