// SPDX-License-Identifier: GPL-2.0-only
/* Times st7920ctl's dialogs, from a made-up knob to the glass of the panel "pi". */

#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "glass.h"

#define ITEMS	100
#define CLICKS	60

static int knob;

static double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* Sleep through an update, as looking costs CPU time, and then ask the chip when it ended. */
static double ms_to_the_glass(double start)
{
	struct sim_state state;

	sleep(2);
	sim_read_state("pi", &state);
	if ((double)state.changed_ns / 1e6 < start)
		errx(1, "the glass has not changed");

	return (double)state.changed_ns / 1e6 - start;
}

/* Returns when it was made. */
static double click(void)
{
	struct input_event events[2] = { { .type = EV_REL, .code = REL_X, .value = 1 } };
	double start = now_ms();

	if (write(knob, events, sizeof(events)) < 0)
		err(1, "/dev/uinput");

	return start;
}

/* Its standard output is @output. */
static pid_t run(const char * const *command, int output)
{
	pid_t child = fork();

	if (!child) {
		dup2(output, STDOUT_FILENO);
		execvp(*command, (char **)command);
		err(1, "%s", *command);
	}

	return child;
}

static void measure(const char * const *command, bool print)
{
	double start = now_ms(), first, worst = 0, last = 0;
	pid_t child = run(command, STDOUT_FILENO);

	sleep(2);
	first = ms_to_the_glass(start);

	/* The later ones scroll a menu, and so change all its rows. */
	for (int i = 0; print && i < 12; i++) {
		double ms = ms_to_the_glass(click());

		worst = ms > worst ? ms : worst;
	}
	for (int i = 0; print && i < CLICKS; i++) {
		usleep(10000);
		last = click();
	}
	if (print)
		printf("| %-6s | %7.1f | %7.1f | %7.1f |\n", command[1], worst,
		       ms_to_the_glass(last), first);

	kill(child, SIGTERM);
	waitpid(child, NULL, 0);
	sleep(1);
}

/* End a dialog that is over another, and click every 2 ms until that one prints its number. */
static double ms_of_a_handover(const char * const *second)
{
	static const char * const first[] = { "st7920ctl", "adjust", "--follow", "0/0..999", NULL };
	pid_t children[2];
	int printed[2];
	double start;

	if (pipe2(printed, O_CLOEXEC))
		err(1, "pipe");

	children[0] = run(first, printed[1]);
	sleep(2);
	children[1] = run(second, STDOUT_FILENO);
	sleep(2);

	start = now_ms();
	kill(children[1], SIGTERM);
	do
		click();
	while (!poll(&(struct pollfd){ .fd = printed[0], .events = POLLIN }, 1, 2));
	start = now_ms() - start;

	kill(children[0], SIGTERM);
	waitpid(children[0], NULL, 0);
	waitpid(children[1], NULL, 0);
	close(printed[0]);
	close(printed[1]);

	return start;
}

int main(void)
{
	static const char *menu[4 + ITEMS + 1] = { "st7920ctl", "menu", "--title", "Stations" };
	static const char * const adjust[] = { "st7920ctl", "adjust", "-t", "Volume", "10", NULL };
	static const char * const prompt[] = { "st7920ctl", "prompt", "-t", "Password", NULL };
	static const char * const names[] = { "Radio Zürich", "France Musique", "BBC World",
					     "NHK FM" };
	struct uinput_setup setup = { .id.bustype = BUS_HOST, .name = "rotary@11" };
	struct uinput_setup button_setup = { .id.bustype = BUS_HOST, .name = "button@16" };
	int button = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	double worst = 0;

	knob = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	if (ioctl(knob, UI_SET_EVBIT, EV_REL) || ioctl(knob, UI_SET_RELBIT, REL_X) ||
	    ioctl(knob, UI_DEV_SETUP, &setup) || ioctl(knob, UI_DEV_CREATE))
		err(1, "/dev/uinput");

	for (int i = 0; i < ITEMS; i++)
		if (asprintf((char **)&menu[4 + i], "%s %d", names[i % 4], i) < 0)
			err(1, "asprintf");

	/* The first runs fill the caches of the fonts and of the disk. */
	for (int i = 0; i < 3; i++)
		measure(menu, false);
	measure(adjust, false);
	measure(prompt, false);

	puts("| In ms | A click, at worst | The last of 60 | From the start |\n|---|--:|--:|--:|");
	measure(menu, true);
	measure(adjust, true);
	measure(prompt, true);

	/* The button is a second device to let go of. */
	if (ioctl(button, UI_SET_EVBIT, EV_KEY) || ioctl(button, UI_SET_KEYBIT, KEY_ENTER) ||
	    ioctl(button, UI_DEV_SETUP, &button_setup) || ioctl(button, UI_DEV_CREATE))
		err(1, "/dev/uinput");

	for (int i = 0; i < 5; i++) {
		double ms = ms_of_a_handover(menu);

		worst = ms > worst ? ms : worst;
	}
	printf("\nFrom a second dialog's end until the first takes a click: %.1f ms\n", worst);

	return 0;
}
