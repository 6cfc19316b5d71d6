// SPDX-License-Identifier: GPL-2.0-only
/* Windows: who has the display, and that it always comes back. */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "console.h"
#include "kms.h"
#include "snapshot.h"
#include "test.h"
#include "windows.h"
#include "writers.h"

#define STEPS	24
#define SLOTS	4

static struct image image;

/* The test's own account of a window. */
static struct window {
	int fd;		/* 0 while the slot is free */
	bool idle;
	int born;	/* the order of first writes; 0 before that */
	struct glass glass;
} windows[SLOTS];

/* The panel's own content after each step, in a run with no windows. */
static struct {
	struct glass glass;
	bool empty, lit;
} own[STEPS];

static bool own_is_empty(void)
{
	static unsigned char pixels[4 * MAX_PIXELS];
	bool text = false, picture = false;
	int fd;

	for (int row = 0; row < 8; row++) {
		const char *line = get(format("line%d", row));

		text |= line[strspn(line, "\n ")];
	}
	if (!panel->graphics)
		return !text;

	fd = open(panel->fb, O_RDONLY);
	picture = memchr(pixels, 0xff, read(fd, pixels, sizeof(pixels)));
	close(fd);

	return (!text || !strcmp(get("mode"), "graphics\n")) &&
	       (!picture || !strcmp(get("mode"), "text\n"));
}

/* Now and then it clears the display, or idle windows would seldom show. */
static void write_behind(unsigned int *seed)
{
	if (rand_r(seed) % 4) {
		write_something(seed);
		return;
	}

	set("text", "\n");
	if (panel->graphics) {
		image_clear(&image);
		fb_show(&image);
	}
}

static void draw_in(struct window *window, unsigned int *seed)
{
	static const char * const texts[] = {
		"Menu", "Żółć 21°", "щиды", "", "0123456789abcde"
	};
	static int births;
	const char *text = texts[rand_r(seed) % ARRAY_SIZE(texts)];

	if (panel->graphics && rand_r(seed) % 2) {
		image_noise(&image);
		window_show(window->fd, &image);
		window->glass = *glass_of(&image);
	} else {
		window_print(window->fd, format("\f%s\n", text));
		window->glass = *glass_of_text(text);
	}
	if (!window->born)
		window->born = ++births;
}

static void hold_only(int fd)
{
	for (int i = 0; i < SLOTS; i++)
		if (windows[i].fd && windows[i].fd != fd)
			close(windows[i].fd);
	pause();
}

/* Hand the window to a process, and kill that. */
static void kill_window(struct window *window)
{
	int holder = start_child(hold_only, window->fd);

	close(window->fd);
	stop_child(holder);
	*window = (struct window){ };
}

static void use_a_window(unsigned int *seed)
{
	struct window *window = &windows[rand_r(seed) % SLOTS];

	if (!window->fd) {
		window->idle = rand_r(seed) % 3;
		window->fd = window_open(window->idle);
	}

	switch (rand_r(seed) % 8) {
	case 0:
		break;
	case 1 ... 3:
		kill_window(window);
		break;
	default:
		draw_in(window, seed);
	}
}

static const struct window *newest(bool idle)
{
	const struct window *found = NULL;

	for (const struct window *window = windows; window < windows + SLOTS; window++)
		if (window->born > (found ? found->born : 0) && window->idle == idle)
			found = window;

	return found;
}

static void check_front(int step, unsigned int seed)
{
	const struct window *front = newest(false);
	struct glass glass;

	if (!front && own[step].empty)
		front = newest(true);

	look_when_shown(&glass);
	if (same_glass(&glass, front ? &front->glass : &own[step].glass) &&
	    (front || state()->backlight == own[step].lit))
		return;

	note("seed %u, step %d", seed, step);
	expect(front ? &front->glass : &own[step].glass);
	fail(__FILE__, __LINE__, "the glass was late, or the backlight is wrong");
}

static void start_afresh(void)
{
	unbind_panel();
	bind_panel();
	set("scroll_step_ms", "0");
}

static void play(const unsigned int seed)
{
	unsigned int behind = seed, in_front = seed + 1;

	start_afresh();
	for (int step = 0; step < STEPS; step++) {
		write_behind(&behind);
		look_when_shown(&own[step].glass);
		own[step].empty = own_is_empty();
		own[step].lit = state()->backlight;
	}

	start_afresh();
	behind = seed;
	for (int step = 0; step < STEPS; step++) {
		write_behind(&behind);
		use_a_window(&in_front);
		if (rand_r(&in_front) % 4 == 0) {
			set("message_for", format("0 %s", pick_text(&in_front)));
			check_snapshot();
			set("message", "\n");
		}
		if (step == STEPS / 2)
			suspend_and_resume();
		check_front(step, seed);
	}

	for (int i = 0; i < SLOTS; i++)
		if (windows[i].fd)
			kill_window(&windows[i]);
	check_front(STEPS - 1, seed);
}

TEST(the_glass_is_that_of_the_one_thing_in_front, SHAPES, BOUND)
{
	for (int round = panel_is(MAIN "|i2c-20x4") && !quick_run() ? 10 : 1; round; round--)
		play(random_below(1000000));
}

TEST(a_window_takes_text_as_one_file_of_text_does, MAIN "|i2c-20x4", BOUND)
{
	int window = window_open(false);

	set("text", "behind");
	ASSERT(write(window, "caf\xe9 noir", 9) < 0 && errno == EILSEQ && !write(window, "", 0));
	ASSERT(!fsync(window) && glass_becomes(glass_of_text("behind"), 0) && !*get("windows"));

	window_print(window, "one\n21\302");
	window_print(window, "\260C\n");
	ASSERT(!fsync(window) && glass_becomes(glass_of_text("one\n21°C"), 0));

	define_glyph(1);
	window_print(window, "\f\ue001\nP4");
	expect(glass_of_text("\ue001\nP4"));
	check_snapshot();
	ASSERT(!strcmp(get("text"), "behind\n"));

	close(window);
	expect(glass_of_text("behind"));
}

TEST(only_a_whole_pbm_of_the_right_size_is_a_picture, MAIN, BOUND)
{
	int window = window_open(false);
	char pbm[PBM_BYTES] = "";
	size_t len;

	image_noise(&image);
	window_print(window, "text");
	len = image_to_pbm(&image, pbm);
	ASSERT(write(window, pbm, len - 1) < 0 && write(window, pbm, len + 1) < 0);
	memcpy(pbm, "P4\n64 128\n", 10);
	ASSERT(write(window, pbm, len) < 0 && errno == EILSEQ);
	expect(glass_of_text("text"));

	set("invert", "1");
	window_show(window, &image);
	expect(glass_of(&image));
	check_snapshot();
	window_print(window, "again");
	expect(glass_of_text("again"));
}

TEST(sixteen_windows_are_listed_from_front_to_back, MAIN "|i2c-20x4", BOUND)
{
	int fds[16];
	char line[32];

	for (int i = 0; i < 16; i++)
		fds[i] = window_open(i == 0);
	ASSERT(open(window_path(), O_WRONLY) < 0 && errno == EBUSY);
	close(fds[15]);
	ASSERT(open(window_path(), O_RDONLY) < 0 && errno == EPERM);

	/* The first write counts, and not the opening or a later write. */
	window_print(fds[2], "first");
	window_print(fds[1], "second");
	window_print(fds[0], "idle");
	window_print(fds[2], "!");
	expect(glass_of_text("second"));

	snprintf(line, sizeof(line), "%d selftest", getpid());
	ASSERT(!strcmp(get("windows"), format("%s\n%s\n%s idle\n", line, line, line)));
	close(fds[1]);
	expect(glass_of_text("first!"));
	close(fds[2]);
	expect(glass_of_text("idle"));

	run("(echo hi; exec sleep 9) >%s & sleep 1; grep -q \"^$! sleep$\" %s/windows; s=$?; %s",
	    window_path(), panel->lcd, "kill $!; exit $s");
}

TEST(a_window_outlasts_an_unbinding, MAIN "|i2c-20x4", BOUND)
{
	int shown = window_open(false), unwritten = window_open(true);

	window_print(shown, "old");
	unbind_panel();
	ASSERT(write(shown, "x", 1) < 0 && errno == ENODEV && fsync(shown) && errno == ENODEV);
	close(unwritten);
	run("! rmmod st7920 2>/dev/null");

	bind_panel();
	set("text", "new");
	ASSERT(write(shown, "x", 1) < 0 && errno == ENODEV && !*get("windows"));
	close(shown);
	expect(glass_of_text("new"));
}

TEST(a_window_that_comes_or_goes_sends_only_the_difference, MAIN "|i2c-20x4", BOUND)
{
	int window = window_open(false);
	unsigned int bytes = panel->graphics ? 4 : 2;

	if (panel->graphics) {
		image_noise(&image);
		fb_show(&image);
		quiet();
		image_flip(&image, (struct box){ 77, 41, 1, 1 });
		window_show(window, &image);
	} else {
		set("text", "żółw");
		set("text", "łódź 1");
		quiet();
		window_print(window, "łódź 2");
	}
	ASSERT(settle() == bytes);
	close(window);
	ASSERT(settle() == bytes);
}

TEST(a_row_that_its_writer_scrolls_gives_way_to_others, "gpio8-20x4", BOUND)
{
	int window = window_open(false);

	window_print(window, "\033[zżźńłżźńłżźńł\nąćęśčřěů");
	expect(glass_of_text("zznlzznlzznl\nąćęśčřěů"));
}

static void clear_graphics(void)
{
	static const char black[4 * MAX_PIXELS];
	struct fb_var_screeninfo var;
	int fd = open(panel->fb, O_WRONLY);

	ASSERT(!ioctl(fd, FBIOGET_VSCREENINFO, &var));
	ASSERT(write(fd, black, var.xres * var.yres * var.bits_per_pixel / 8) > 0);
	close(fd);
}

static void check_idle_window_over_console(void)
{
	int window = window_open(true), tty = console_open(1), fd = open(panel->fb, O_WRONLY);
	struct glass idle = *glass_of_text("idle"), glass;

	console_print(tty, "\033[?25hlogin: \033[7mreverse\033[m");
	window_print(window, "idle");
	for (int invert = 1; invert >= 0; invert--) {
		set("invert", format("%d", invert));
		expect(&idle);
	}

	/* A program draws one pixel, and the console goes on around it until it scrolls away. */
	ASSERT(write(fd, "\xff\xff\xff\xff", 4) == 4);
	console_print(tty, "more");
	look_when_shown(&glass);
	ASSERT(glass.dot[0][0] || panel->rotation);
	ASSERT(!same_glass(&glass, &idle));
	console_print(tty, "\033[2J\033[Hagain");
	expect(&idle);

	ASSERT(write(fd, "\xff\xff\xff\xff", 4) == 4);
	clear_graphics();
	console_print(tty, "\033[?25l\033[Hhello");
	expect(&idle);

	close(window);
	image_clear(&image);
	console_paint(tty, &image, 0, "hello");
	expect(glass_of(&image));
}

TEST(an_idle_window_hides_only_the_console, MAIN "|spi-128x64-rot90|spi-256x32", BOUND)
{
	check_idle_window_over_console();
}

TEST(sixteen_bits_tell_the_console_from_a_program, "*-16bpp", BOUND)
{
	check_idle_window_over_console();
}

/* Fill the framebuffer with these four bytes, and see that an idle window gives way. */
static void check_fill_shows(uint32_t pixel)
{
	static uint32_t pixels[MAX_PIXELS];
	int fd = open(panel->fb, O_WRONLY);
	struct glass glass;

	clear_graphics();
	expect(glass_of_text("idle"));
	for (size_t i = 0; i < MAX_PIXELS; i++)
		pixels[i] = pixel;
	ASSERT(write(fd, pixels, sizeof(pixels)) > 0);
	close(fd);
	look_when_shown(&glass);
	CHECK(glass.dot[0][0] && glass.dot[63][127], "a fill with %#x stays hidden", pixel);
}

static void check_colours(uint32_t white_of_console)
{
	int window = window_open(true), tty;

	set("threshold", "1");
	window_print(window, "idle");
	check_fill_shows(white_of_console);
	tty = console_open(1);
	console_print(tty, "\033[?25llogin:");
	for (uint32_t byte = 0xc0; byte < 0xd0; byte++)
		check_fill_shows(byte * 0x01010101);
}

TEST(no_colour_is_taken_for_the_console, MAIN, BOUND)
{
	check_colours(0xc5ffffff);
}

TEST(sixteen_bits_have_no_such_colour_without_a_console, "*-16bpp", BOUND)
{
	check_colours(0xfffefffe);
}

TEST(a_drm_client_goes_on_behind_a_window, MAIN, BOUND)
{
	int idle = window_open(true), window = window_open(false), fb = open(panel->fb, O_RDWR);
	struct fb_vblank unused;
	struct buffer buffer;
	struct kms kms;

	window_print(idle, "idle");
	ASSERT(ioctl(fb, FBIOGET_VBLANK, &unused) && errno == ENOTTY);
	ASSERT(kms_open(&kms) && kms_create(&kms, &buffer, DRM_FORMAT_XRGB8888, 128, 64));
	ASSERT(ioctl(fb, FBIOGET_VBLANK, &unused) && errno == EBUSY);

	window_print(window, "menu");
	image_noise(&image);
	buffer_draw(&buffer, &image, 0, 0);
	ASSERT(kms_show(&kms, &buffer, 0, 0));
	expect(glass_of_text("menu"));
	close(window);
	expect(glass_of(&image));
}

TEST(the_link_leads_to_the_backlight, "spi-128x64?(-power)|i2c-20x4", BOUND)
{
	if (panel_is(MAIN)) {
		ASSERT(!exists(format("%s/backlight", panel->lcd)));
		return;
	}

	set("text", "lit");
	set("sync", "1");
	set("backlight/brightness", "0");
	set("sync", "1");
	ASSERT(!state()->backlight);
	set("backlight/brightness", "1");
	set("sync", "1");
	ASSERT(state()->backlight);
}
