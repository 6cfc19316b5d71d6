// SPDX-License-Identifier: GPL-2.0-only
/* Shows a virtual panel: live at the top of the terminal, or as a picture. */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "glass.h"

#define SHELL_ROWS	4

static const char usage[] =
	"usage: glass [-p PANEL] png FILE   save a picture\n"
	"       glass [-p PANEL] pbm        print the dots\n"
	"       glass [-p PANEL] text       print the characters that it shows\n"
	"       glass [-p PANEL] blocks     print each 4x8 dots as one block\n"
	"       glass [-p PANEL] live LINE... keep it and these lines at the top\n"
	"       glass [-p PANEL] status     print the counters; fail after a breach\n";

static struct sim_state state;
static struct glass glass;

static void print_pbm(void)
{
	printf("P1\n%d %d\n", glass.width, glass.height);
	for (int y = 0; y < glass.height; y++) {
		for (int x = 0; x < glass.width; x++)
			putchar('0' + glass.dot[y][x]);
		putchar('\n');
	}
}

/* How the glass fits the terminal: two dots to a character if there is room, else eight. */
static struct {
	bool large;
	int step_x, step_y;
	int columns, rows;
} view;

static void print_half_blocks(int x, int y, bool first)
{
	/* By backlight, and then by enum look. */
	static const int colours[2][3] = { { 17, 16, 103 }, { 21, 19, 231 } };
	static int last_upper, last_lower;
	int upper = colours[state.backlight][glass_look(&glass, x, y)];
	int lower = colours[state.backlight][glass_look(&glass, x, y + 1)];

	if (first || upper != last_upper || lower != last_lower)
		printf("\033[38;5;%d;48;5;%dm", upper, lower);
	fputs(upper == lower ? " " : "▀", stdout);
	last_upper = upper;
	last_lower = lower;
}

static void print_braille(int x, int y, bool first)
{
	static const int braille[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	int bits = 0;

	for (int i = 0; i < 8; i++)
		if (glass_look(&glass, x + i % 2, y + i / 2) == LOOK_ON)
			bits |= 1 << braille[i / 2][i % 2];

	if (first)
		printf("\033[97;48;5;%dm", state.backlight ? 20 : 17);
	printf("\xe2%c%c", 0xa0 | bits >> 6, 0x80 | (bits & 0x3f));
}

static void print_edge(const char *left, const char *label, const char *right)
{
	printf("%s%.*s", left, view.columns, label);
	for (int x = (int)strlen(label); x < view.columns; x++)
		fputs("─", stdout);
	printf("%s\r\n", right);
}

/* Draws the edge and the hints, and leaves the rows below them to the shell. */
static void lay_out(int count, char **hints)
{
	int width = glass_outer_width(&glass), height = glass_outer_height(&glass);
	struct winsize size = { .ws_row = 24, .ws_col = 80 };
	char label[64] = "";

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	view.large = size.ws_col >= width + 2 && size.ws_row >= height / 2 + 2 + count + SHELL_ROWS;
	view.step_x = view.large ? 1 : 2;
	view.step_y = view.large ? 2 : 4;
	view.columns = (width + view.step_x - 1) / view.step_x;
	view.rows = (height + view.step_y - 1) / view.step_y;
	if (view.columns + 2 > size.ws_col) {
		snprintf(label, sizeof(label), " cut off: this panel needs %d columns ",
			 view.columns + 2);
		view.columns = size.ws_col - 2;
	}

	printf("\033[r\033[H\033[2J");
	print_edge("┌", label, "┐");
	for (int row = 0; row < view.rows; row++)
		printf("│%*s│\r\n", view.columns, "");
	print_edge("└", "", "┘");
	for (int i = 0; i < count; i++)
		printf("%.*s\r\n", size.ws_col, hints[i]);
	printf("\033[%d;%dr\033[%dH", view.rows + count + 3, size.ws_row, view.rows + count + 3);
}

static bool row_differs(const struct glass *shown, int row)
{
	for (int y = row * view.step_y; y < (row + 1) * view.step_y; y++)
		for (int x = 0; x < view.columns * view.step_x; x++)
			if (glass_look(&glass, x, y) != glass_look(shown, x, y))
				return true;

	return false;
}

static sig_atomic_t erased = 1;

static void start_again(int number)
{
	erased = number;
}

static void show_live(const char *panel, int count, char **hints)
{
	static char buffer[1 << 17];
	struct glass shown = glass;
	struct timespec now;
	int backlight = -1;

	/* One write() a frame keeps it apart from the shell, which scrolls below. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	signal(SIGUSR1, start_again);

	for (;; usleep(50000)) {
		if (erased) {
			erased = 0;
			backlight = -1;
			lay_out(count, hints);
		}

		clock_gettime(CLOCK_MONOTONIC, &now);
		sim_read_state(panel, &state);
		glass_render(&glass, &state, now.tv_nsec < 500000000);
		if (backlight == state.backlight && !memcmp(&glass, &shown, sizeof(glass)))
			continue;

		for (int row = 0; row < view.rows; row++) {
			if (backlight == state.backlight && !row_differs(&shown, row))
				continue;

			printf("\0337\033[%d;2H", row + 2);
			for (int x = 0; x < view.columns; x++)
				(view.large ? print_half_blocks : print_braille)(x * view.step_x,
										 row * view.step_y,
										 !x);
			printf("\033[m\0338");
		}

		fflush(stdout);
		shown = glass;
		backlight = state.backlight;
	}
}

static int print_status(void)
{
	printf("bytes %u\nreads %u\nbreaches %u\n", state.bytes, state.reads, state.breaches);
	printf("backlight %s\nbrightness %u\n", state.backlight ? "on" : "off", state.brightness);
	if (state.breaches)
		printf("first breach: %s\n", state.first_breach);

	return state.breaches != 0;
}

int main(int argc, char **argv)
{
	const char *panel = "pi";

	if (argc > 2 && !strcmp(argv[1], "-p")) {
		panel = argv[2];
		argc -= 2;
		argv += 2;
	}

	sim_read_state(panel, &state);
	glass_render(&glass, &state, false);

	if (argc == 2 && !strcmp(argv[1], "status"))
		return print_status();

	if (argc == 3 && !strcmp(argv[1], "png")) {
		glass_save_png(&glass, state.backlight, argv[2]);
	} else if (argc == 2 && !strcmp(argv[1], "pbm")) {
		print_pbm();
	} else if (argc == 2 && !strcmp(argv[1], "text")) {
		glass_print_text(&glass);
	} else if (argc == 2 && !strcmp(argv[1], "blocks")) {
		glass_print_blocks(&glass);
	} else if (argc >= 2 && !strcmp(argv[1], "live")) {
		show_live(panel, argc - 2, argv + 2);
	} else {
		fputs(usage, stderr);
		return 2;
	}

	return 0;
}
