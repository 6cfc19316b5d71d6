// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes input devices like those of the overlays rotary-encoder and gpio-key, and plays its input
 * on them. At the end, it prints the keys that another reader has got.
 *
 * + -	turn by a click		> <	the same, with only 10 ms after it
 * p l	push; push for long	d u	press the button; release it
 * x	push a power button	.	print a line, to tell that it has come so far
 * w	wait for 100 ms		m	end the message of lcd0
 * 1-9	turn by so many clicks in one event
 *
 * Usage: knob [ok|second|absolute|absolute-y]
 * The button is KEY_OK; it makes only a second encoder; or only one that reports its position,
 * which goes round from 23 to 0, on the first axis or on the second.
 *
 * Usage: knob keys NAME
 * This makes only a keypad. Each line of input is a key's code, its value, and a wait in ms.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define POSITIONS	24

static int turning_axis;

static int make(const char *name, int type, int code)
{
	static const int set_bit[] = {
		[EV_KEY] = UI_SET_KEYBIT, [EV_REL] = UI_SET_RELBIT, [EV_ABS] = UI_SET_ABSBIT
	};
	struct uinput_abs_setup axis = { .code = code, .absinfo.maximum = POSITIONS };
	struct uinput_setup setup = { .id.bustype = BUS_HOST };
	int fd = open("/dev/uinput", O_WRONLY);

	snprintf(setup.name, sizeof(setup.name), "%s", name);
	for (int key = 1; type == EV_KEY && !code && key <= KEY_OK; key++)
		ioctl(fd, UI_SET_KEYBIT, key);
	if (ioctl(fd, UI_SET_EVBIT, type) || ioctl(fd, set_bit[type], code) ||
	    (type == EV_ABS && ioctl(fd, UI_ABS_SETUP, &axis)) || ioctl(fd, UI_DEV_SETUP, &setup) ||
	    ioctl(fd, UI_DEV_CREATE))
		err(1, "/dev/uinput");

	return fd;
}

static void send(int fd, int type, int code, int value, int then_ms)
{
	struct input_event events[] = { { .type = type, .code = code, .value = value },
					{ .type = EV_SYN } };

	if (write(fd, events, sizeof(events)) < 0)
		err(1, "/dev/uinput");
	usleep(then_ms * 1000);
}

static void push(int fd, int code, int ms)
{
	send(fd, EV_KEY, code, 1, ms);
	send(fd, EV_KEY, code, 0, 50);
}

static void turn(int rotary, int type, int clicks, int then_ms)
{
	static int position;

	position = (position + clicks + POSITIONS) % POSITIONS;
	send(rotary, type, turning_axis, type == EV_ABS ? position : clicks, then_ms);
}

static void end_message(void)
{
	int fd = open("/sys/class/st7920/lcd0/message", O_WRONLY);

	if (write(fd, "\n", 1) < 0 || close(fd))
		err(1, "message");
}

static void play(int rotary, int type, int button, int code, int power)
{
	int move;

	while ((move = getchar()) != EOF) {
		if (move == '+' || move == '-')
			turn(rotary, type, move == '+' ? 1 : -1, 100);
		else if (move == '>' || move == '<')
			turn(rotary, type, move == '>' ? 1 : -1, 10);
		else if (move >= '1' && move <= '9')
			turn(rotary, type, move - '0', 10);
		else if (move == 'p' || move == 'l')
			push(button, code, move == 'p' ? 50 : 2000);
		else if (move == 'd' || move == 'u')
			send(button, EV_KEY, code, move == 'd', 10);
		else if (move == 'x')
			push(power, KEY_POWER, 50);
		else if (move == 'w')
			usleep(100000);
		else if (move == 'm')
			end_message();
		else if (move == '.')
			dprintf(STDOUT_FILENO, "played\n");
	}
}

static void play_keys(int keypad)
{
	int code, value, ms;

	while (scanf("%d %d %d", &code, &value, &ms) == 3)
		send(keypad, EV_KEY, code, value, ms);
}

int main(int argc, char **argv)
{
	const char *kind = argc > 1 ? argv[1] : "";
	int code = strcmp(kind, "ok") ? KEY_ENTER : KEY_OK, rotary, button, power, others[2];
	struct input_event event;

	if (!strcmp(kind, "keys") && argc > 2) {
		play_keys(make(argv[2], EV_KEY, 0));
		return 0;
	}
	if (!strcmp(kind, "second") || strstr(kind, "absolute")) {
		int type = *kind == 's' ? EV_REL : EV_ABS;

		turning_axis = strstr(kind, "-y") ? ABS_Y : ABS_X;
		play(make("rotary@5", type, turning_axis), type, -1, 0, -1);
		return 0;
	}

	rotary = make("rotary@11", EV_REL, REL_X);
	button = make("button@16", EV_KEY, code);
	power = make("button@3", EV_KEY, KEY_POWER);
	others[0] = open("/dev/input/event1", O_RDONLY | O_NONBLOCK);
	others[1] = open("/dev/input/event2", O_RDONLY | O_NONBLOCK);
	play(rotary, EV_REL, button, code, power);

	for (int i = 0; i < 2; i++)
		while (read(others[i], &event, sizeof(event)) > 0)
			if (event.type == EV_KEY && event.value == 1)
				printf("%d\n", event.code);

	return 0;
}
