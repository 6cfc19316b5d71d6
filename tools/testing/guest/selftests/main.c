// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the tests on the virtual panels of this guest, and reports in KTAP.
 *
 * Usage: selftest [TESTS [RIGS]], both of which are extended shell patterns.
 * With SHARD=0 or SHARD=1 in the environment, it runs every other test.
 */

#include <glob.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "test.h"

#define TIME_LIMIT_S	600

static struct test *tests, **last = &tests;
static char *skip_reason;

void test_register(struct test *test)
{
	*last = test;
	last = &test->next;
}

void skip(const char *reason)
{
	snprintf(skip_reason, 128, "%s", reason);
	exit(KSFT_SKIP);
}

/* Beyond its own checks, each test must end in a blank panel that saw no breach. */
static void run_in_child(const struct test *test)
{
	struct glass blank;

	alarm(TIME_LIMIT_S);
	srandom(7920);
	sim("seed 7920");
	log_mark();

	if (test->start == BOUND) {
		sim("scramble 300");
		bind_panel();
		set("sync", "1");
	}
	test->body();

	if (!try_unbind()) {
		glass_clear(&blank);
		CHECK(glass_becomes(&blank, 0), "the panel is not blank after unbinding");
	}
	CHECK(!state()->breaches, "%u breaches, the first: %s", state()->breaches,
	      state()->first_breach);
	exit(KSFT_PASS);
}

static void reset_rig(void)
{
	static const char * const commands[] = {
		"flip 0", "drop 0", "fail 0", "stall 0", "clock-percent 100", "stuck-busy 0",
		"stuck-lines 0", "swap-lines 0", "unplug 0", "idle-clock-percent 100", "oled 0",
	};

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		sim("%s", commands[i]);
	try_unbind();
	restore_fonts();
	if (!panel_is("*-jiffies"))
		use_clock(EXACT_CLOCK);
	sim("power-cycle");
	sim("forgive");
}

static void run_test(const struct test *test)
{
	int status, pid = fork();

	if (!pid)
		run_in_child(test);

	ASSERT(waitpid(pid, &status, 0) == pid);
	if (WIFSIGNALED(status))
		note("%s", strsignal(WTERMSIG(status)));

	if (WIFEXITED(status) && WEXITSTATUS(status) == KSFT_SKIP)
		ksft_test_result_skip("%s on %s: %s\n", test->name, panel->name, skip_reason);
	else
		ksft_test_result(!status, "%s on %s\n", test->name, panel->name);

	reset_rig();
}

static bool chosen(const struct test *test, int argc, char **argv)
{
	if ((argc > 1 && !matches(argv[1], test->name)) || (argc > 2 && !panel_is(argv[2])))
		return false;

	if (panel_is(test->rigs))
		return true;
	if (panel_is(NO_KIND))
		return false;
	if (panel_is("*-*-*") && !panel->rotation)
		return matches(test->rigs, VARIANTS);

	return matches(test->rigs, panel->graphics ? PANELS : CHARACTER_LCDS);
}

/*
 * A quick run takes most tests on only some of their rigs. These keep them all: one that binds the
 * panel itself, as each rig has its own ways to fail; one against the kernel's hd44780, which no
 * other run has; and one whose rigs share its rounds.
 */
static bool keeps_all_rigs(const struct test *test)
{
	return !quick_run() || test->start == UNBOUND || matches("*hd44780|lifetime*", test->name);
}

/* Tell whether @test leaves @rig out. It takes one ST7920 and one character LCD, by its @number. */
static bool left_out(const struct test *test, unsigned int number, struct panel *rig,
		     struct panel *panels, size_t count, int argc, char **argv)
{
	unsigned int alike = 0, earlier = 0;

	if (keeps_all_rigs(test))
		return false;

	for (panel = panels; panel < panels + count; panel++) {
		if (panel->graphics == rig->graphics && chosen(test, argc, argv)) {
			alike++;
			earlier += panel < rig;
		}
	}
	panel = rig;

	return earlier != number % alike;
}

/* Returns how many tests this guest has, and runs them unless it is only to count. */
static unsigned int each_test(struct panel *panels, size_t count, int argc, char **argv, bool dry)
{
	const char *shard = getenv("SHARD");
	unsigned int all = 0, mine = 0, number = 0;

	for (const struct test *test = tests; test; test = test->next, number++) {
		for (panel = panels; panel < panels + count; panel++) {
			if (!chosen(test, argc, argv) ||
			    left_out(test, number, panel, panels, count, argc, argv))
				continue;
			if (shard && all++ % 2 != (*shard == '1'))
				continue;

			mine++;
			if (!dry)
				run_test(test);
		}
	}

	return mine;
}

int main(int argc, char **argv)
{
	static struct panel panels[192];
	glob_t found;

	setvbuf(stdout, NULL, _IOLBF, 0);
	skip_reason = mmap(NULL, 128, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);

	ksft_print_header();
	if (glob(SIM_PATH "/*/state", 0, NULL, &found) || found.gl_pathc > ARRAY_SIZE(panels))
		ksft_exit_fail_msg("these tests need the virtual panel: run \"make test\"\n");

	for (size_t i = 0; i < found.gl_pathc; i++) {
		*strrchr(found.gl_pathv[i], '/') = '\0';
		panel_find(&panels[i], basename(found.gl_pathv[i]));
	}

	ksft_set_plan(each_test(panels, found.gl_pathc, argc, argv, true));
	each_test(panels, found.gl_pathc, argc, argv, false);
	ksft_finished();
}
