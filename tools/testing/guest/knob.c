// SPDX-License-Identifier: GPL-2.0-only
/*
 * Input devices like those of the overlays rotary-encoder and gpio-key. Of its input, + and -
 * turn, p pushes, l pushes for long, and x pushes a power button. At the end, it prints the keys
 * that another reader has got.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <unistd.h>

static int make(const char *name, int type, int code)
{
	struct uinput_setup setup = { .id.bustype = BUS_HOST };
	int fd = open("/dev/uinput", O_WRONLY);

	snprintf(setup.name, sizeof(setup.name), "%s", name);
	if (ioctl(fd, UI_SET_EVBIT, type) ||
	    ioctl(fd, type == EV_KEY ? UI_SET_KEYBIT : UI_SET_RELBIT, code) ||
	    ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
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

int main(void)
{
	int rotary = make("rotary@11", EV_REL, REL_X),
	    button = make("button@16", EV_KEY, KEY_ENTER);
	int power = make("button@3", EV_KEY, KEY_POWER), move;
	int others[] = {
		open("/dev/input/event1", O_RDONLY | O_NONBLOCK),
		open("/dev/input/event2", O_RDONLY | O_NONBLOCK),
	};
	struct input_event event;

	while ((move = getchar()) != EOF) {
		if (move == '+' || move == '-')
			send(rotary, EV_REL, REL_X, move == '+' ? 1 : -1, 100);
		else if (move == 'p' || move == 'l')
			push(button, KEY_ENTER, move == 'p' ? 50 : 2000);
		else if (move == 'x')
			push(power, KEY_POWER, 50);
	}

	for (int i = 0; i < 2; i++)
		while (read(others[i], &event, sizeof(event)) > 0)
			if (event.type == EV_KEY && event.value == 1)
				printf("%d\n", event.code);

	return 0;
}
