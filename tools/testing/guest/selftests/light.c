// SPDX-License-Identifier: GPL-2.0-only
/* Holds on the backlight, against a model of their rules. */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "test.h"
#include "windows.h"

#define LIGHTS	"spi-128x64-@(power|dimmed)|gpio8-16x2-lit|" BACKPACKS
#define STEPS	80
#define HOLDS	4
#define DIALOG	(-1)

static struct {
	int most, own;		/* the highest level, and the user's */
	bool text, picture, message;
	bool own_is_newest;	/* it was set after the last change of the holds */
	struct hold {
		int fd, percent;
	} holds[HOLDS];		/* the oldest first */
	int count;
} model;

static int number_in(const char *attribute)
{
	return (int)strtol(get(attribute), NULL, 10);
}

static int expected_level(void)
{
	bool never_dark = model.message;
	int level = model.own;

	if (!model.count && !model.message)
		return model.text || model.picture ? model.own : 0;
	if (model.own_is_newest)
		return model.own;

	for (int i = model.count - 1; i >= 0; i--) {
		int percent = model.holds[i].percent;

		if (percent != DIALOG) {
			level = (percent * model.most + 50) / 100 ?: percent > 0;
			break;
		}
		never_dark = true;
	}

	return level || !never_dark ? level : model.own ?: model.most;
}

static int shown_level(void)
{
	set("sync", "1");

	return model.most > 1 ? state()->brightness * model.most / 100 : state()->backlight;
}

static void blank(bool blanked)
{
	int fb = open(panel->fb, O_RDWR);

	ASSERT(!ioctl(fb, FBIOBLANK, blanked ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK));
	close(fb);
	model.picture = !blanked;
	model.own_is_newest = false;
}

static void start_model(void)
{
	model = (typeof(model)){
		.most = number_in("backlight/max_brightness"),
		.own = number_in("backlight/brightness"),
	};
	if (panel->graphics)
		blank(false);
}

static void hold_at(struct hold *hold, int percent)
{
	window_print(hold->fd, percent == DIALOG ? "dialog" : format("%d\n", percent));
	hold->percent = percent;
	model.own_is_newest = false;
}

static void wait_for_ever(int unused)
{
	(void)unused;
	pause();
}

/* Leave the file to a child alone, and kill that. */
static void kill_hold(int index)
{
	int child = start_child(wait_for_ever, 0);

	close(model.holds[index].fd);
	stop_child(child);
	model.count--;
	memmove(&model.holds[index], &model.holds[index + 1],
		(model.count - index) * sizeof(*model.holds));
	model.own_is_newest = false;
}

static void change_holds(unsigned int dice)
{
	static const int percents[] = { 0, 0, 1, 35, 100, DIALOG, DIALOG };
	int percent = percents[dice % ARRAY_SIZE(percents)], index = (int)(dice / 8 % HOLDS);
	struct hold *hold = &model.holds[index];

	if (index >= model.count) {
		hold = &model.holds[model.count++];
		hold->fd = percent == DIALOG ? dialog_open() : open(light_path(), O_WRONLY);
		hold_at(hold, percent);
	} else if (dice / 32 % 4 || percent == DIALOG || hold->percent == DIALOG) {
		kill_hold(index);
	} else {
		hold_at(hold, percent);
	}
}

static void bind_anew(void)
{
	char byte;

	unbind_panel();
	ASSERT(!state()->backlight);
	bind_panel();
	while (model.count--) {
		struct hold *hold = &model.holds[model.count];

		ASSERT(write(hold->fd, "1", 1) < 0 && errno == ENODEV);
		if (hold->percent == DIALOG)
			ASSERT(read(hold->fd, &byte, 1) < 0 && errno == ENODEV);
		close(hold->fd);
	}
	start_model();
}

static void take_step(unsigned int kind, unsigned int dice, bool with_holds)
{
	if (kind < 20) {
		if (with_holds)
			change_holds(dice);
	} else if (kind < 27) {
		model.own = dice % 3 ? (int)(dice / 3 % model.most) + 1 : 0;
		model.own_is_newest = true;
		set("backlight/brightness", format("%d", model.own));
	} else if (kind < 32) {
		model.message = !model.message;
		model.own_is_newest = false;
		set("message_for", model.message ? "0 Doorbell" : "0 ");
	} else if (kind < 36) {
		model.text = !model.text;
		set("text", model.text ? "text" : "\n");
	} else if (kind < 38) {
		if (panel->graphics)
			blank(model.picture);
	} else if (kind == 38) {
		suspend_and_resume();
		model.own_is_newest = false;
	} else {
		bind_anew();
	}
}

/* Returns the level at the end, and both settings of the user. */
static char *run_steps(unsigned int seed, bool with_holds)
{
	unsigned int dice = seed;

	set("backlight/brightness", get("backlight/max_brightness"));
	model.count = 0;
	bind_anew();
	for (int step = 0; step < STEPS; step++) {
		unsigned int kind = rand_r(&dice) % 40;
		int level;

		take_step(kind, rand_r(&dice), with_holds);
		level = shown_level();
		CHECK(level == expected_level(), "seed %u, step %d of kind %u: level %d, not %d",
		      seed, step, kind, level, expected_level());
		ASSERT(number_in("backlight/brightness") == model.own);
	}

	while (model.count)
		kill_hold(0);
	set("message", "\n");
	set("sync", "1");

	return strdup(format("%d %d %d", shown_level(), number_in("backlight/brightness"),
			     number_in("backlight/bl_power")));
}

TEST(the_light_follows_from_its_holds, LIGHTS, BOUND)
{
	for (int round = 0; round < (quick_run() ? 1 : 3); round++) {
		unsigned int seed = random_below(1000000);
		char *with = run_steps(seed, true), *without = run_steps(seed, false);

		CHECK(!strcmp(with, without), "seed %u ends in %s, not %s", seed, with, without);
	}
}

TEST(a_hold_takes_only_a_percentage, "spi-128x64?(-dimmed)", BOUND)
{
	static const char * const wrong[] = { "101", "-1", "on", "\n", "5 0" };
	int light = open(light_path(), O_WRONLY);

	if (panel_is(MAIN)) {
		ASSERT(light < 0 && errno == ENOENT);
		return;
	}

	ASSERT(!strcmp(get("held_brightness"), "\n"));
	window_print(light, "30\n");
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		ASSERT(write(light, wrong[i], strlen(wrong[i])) < 0);
	ASSERT(state()->brightness == 30 && number_in("held_brightness") == 3);

	/* The user sets the level that was set already. */
	set("backlight/brightness", "10");
	set("held_brightness", "\n");
	ASSERT(state()->brightness == 100 && number_in("held_brightness") == 10);
}

TEST(a_hold_leaves_bl_power_as_it_was, LIGHTS, BOUND)
{
	int dialog = dialog_open();

	model.most = number_in("backlight/max_brightness");
	set("text", "text");
	set("sync", "1");
	set("backlight/bl_power", "4");
	window_print(dialog, "dialog");
	ASSERT(shown_level() == model.most);
	close(dialog);
	ASSERT(!shown_level() && number_in("backlight/bl_power") == 4);
}
