// SPDX-License-Identifier: GPL-2.0-only
/* Shows a virtual panel: live at the top of the terminal, or as a picture. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "glass.h"

#define SHELL_ROWS	6

static const char usage[] =
	"usage: glass [-p PANEL] png FILE   save a picture\n"
	"       glass [-p PANEL] pbm        print the dots\n"
	"       glass [-p PANEL] text       print the characters that it shows\n"
	"       glass [-p PANEL] blocks     print each 4x8 dots as one block\n"
	"       glass [-p PANEL] live       keep it at the top of the terminal\n"
	"       glass [-p PANEL] status     print the counters; fail after a breach\n";

static struct sim_state state;
static struct glass glass;

static int dot(int x, int y)
{
	return x >= 0 && y >= 0 && x < glass.width && y < glass.height && glass.dot[y][x];
}

static void print_pbm(void)
{
	printf("P1\n%d %d\n", glass.width, glass.height);
	for (int y = 0; y < glass.height; y++) {
		for (int x = 0; x < glass.width; x++)
			putchar('0' + dot(x, y));
		putchar('\n');
	}
}

/* Two dots to a character where the terminal is large enough, else eight in Braille. */
static void print_character(int x, int y, bool large)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };
	static const int braille[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	int bits = 0;

	if (large) {
		fputs(blocks[dot(x, y) | dot(x, y + 1) << 1], stdout);
		return;
	}

	for (int i = 0; i < 8; i++)
		bits |= dot(x + i % 2, y + i / 2) << braille[i / 2][i % 2];
	printf("\xe2%c%c", 0xa0 | bits >> 6, 0x80 | (bits & 0x3f));
}

static void show_live(const char *panel)
{
	static char buffer[1 << 16];
	static struct glass shown;
	struct winsize size = { .ws_row = 24, .ws_col = 80 };
	int step_x, step_y, rows, backlight = -1;
	struct timespec now;
	bool large;

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	large = size.ws_col >= glass.width && size.ws_row > glass.height / 2 + SHELL_ROWS;
	step_x = large ? 1 : 2;
	step_y = large ? 2 : 4;
	rows = glass.height / step_y;

	/* One write() a frame keeps it apart from the shell, which scrolls below. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	printf("\033[2J\033[%d;%dr\033[%dH", rows + 2, size.ws_row, rows + 2);

	for (;; usleep(50000)) {
		clock_gettime(CLOCK_MONOTONIC, &now);
		sim_read_state(panel, &state);
		glass_render(&glass, &state, now.tv_nsec < 500000000);

		for (int y = 0; y < glass.height; y += step_y) {
			if (backlight == state.backlight &&
			    !memcmp(glass.dot[y], shown.dot[y], step_y * sizeof(glass.dot[y])))
				continue;

			printf("\0337\033[%dH\033[97;48;5;%dm", y / step_y + 1,
			       state.backlight ? 20 : 17);
			for (int x = 0; x < glass.width && x / step_x < size.ws_col; x += step_x)
				print_character(x, y, large);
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
	printf("brightness %u\n", state.brightness);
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
	} else if (argc == 2 && !strcmp(argv[1], "live")) {
		show_live(panel);
	} else {
		fputs(usage, stderr);
		return 2;
	}

	return 0;
}
