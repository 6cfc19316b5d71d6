// SPDX-License-Identifier: GPL-2.0-only
/* Reads turns, pushes and keys from input devices. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "shared/knob.h"

#define LONG_PUSH_MS	700

static const struct {
	int code;
	enum knob_key key;
} keys[] = {
	{ KEY_UP, KNOB_UP }, { KEY_LEFT, KNOB_UP },
	{ KEY_DOWN, KNOB_DOWN }, { KEY_RIGHT, KNOB_DOWN },
	{ KEY_ENTER, KNOB_ENTER }, { KEY_KPENTER, KNOB_ENTER }, { KEY_OK, KNOB_ENTER },
	{ KEY_SELECT, KNOB_ENTER }, { KEY_ESC, KNOB_ESCAPE }, { KEY_BACK, KNOB_ESCAPE },
};

static enum knob_key key_of(int code)
{
	for (size_t i = 0; i < sizeof(keys) / sizeof(*keys); i++)
		if (keys[i].code == code)
			return keys[i].key;

	return KNOB_NONE;
}

static bool watch(const struct knob *knob, int fd)
{
	return !epoll_ctl(knob->fd, EPOLL_CTL_ADD, fd, &(struct epoll_event){ .events = EPOLLIN });
}

bool knob_open(struct knob *knob)
{
	*knob = (struct knob){
		.fd = epoll_create1(EPOLL_CLOEXEC),
		.timer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC),
	};

	return watch(knob, knob->timer);
}

void knob_close(struct knob *knob)
{
	while (knob->count)
		close(knob->devices[--knob->count].fd);
	close(knob->timer);
	close(knob->fd);
}

/* Takes @fd over. */
static bool grab(struct knob *knob, int fd)
{
	struct input_absinfo axis = { 0 };
	int error = EMFILE;

	if (knob->count < KNOB_DEVICES)
		error = fd < 0 || ioctl(fd, EVIOCGRAB, 1) || !watch(knob, fd) ? errno : 0;
	if (error) {
		close(fd);
		errno = error;
		return false;
	}

	ioctl(fd, EVIOCGABS(ABS_X), &axis);
	knob->devices[knob->count++] =
		(struct knob_device){ fd, axis.value, axis.maximum - axis.minimum };

	return true;
}

bool knob_add(struct knob *knob, const char *path)
{
	return grab(knob, open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC));
}

/* gpio-key also makes power buttons, which have to stay the system's. */
static bool has_our_keys(int fd)
{
	unsigned long bits[KEY_CNT / (8 * sizeof(long))] = { 0 };
	const size_t each = 8 * sizeof(long);

	ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(bits)), bits);
	for (size_t i = 0; i < sizeof(keys) / sizeof(*keys); i++)
		if (bits[keys[i].code / each] >> keys[i].code % each & 1)
			return true;

	return false;
}

/* A device has the name of the overlay's node, such as rotary@11. */
static bool add_if_ours(struct knob *knob, const char *name_file, const char *path)
{
	FILE *file = fopen(name_file, "re");
	char name[8] = "";
	int fd;

	if (file) {
		name[fread(name, 1, sizeof(name) - 1, file)] = '\0';
		fclose(file);
	}
	if (strcmp(name, "rotary@") && strcmp(name, "button@"))
		return true;

	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd >= 0 && *name == 'b' && !has_our_keys(fd))
		return !close(fd);

	return grab(knob, fd);
}

bool knob_add_overlays(struct knob *knob, char failed[KNOB_PATH])
{
	static const char folder[] = "/sys/class/input/event";
	glob_t found = { 0 };
	int error = 0;

	glob("/sys/class/input/event*/device/name", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !error; i++) {
		snprintf(failed, KNOB_PATH, "/dev/input/event%d",
			 (int)strtol(found.gl_pathv[i] + strlen(folder), NULL, 10));
		error = add_if_ours(knob, found.gl_pathv[i], failed) ? 0 : errno;
	}
	globfree(&found);
	errno = error;

	return !error;
}

/* A push is Enter when it ends, unless it has become a long one by then. */
static enum knob_key push(struct knob *knob, bool down)
{
	struct itimerspec time = { .it_value.tv_nsec = down ? LONG_PUSH_MS * 1000000L : 0 };
	bool was = knob->pushed;

	knob->pushed = down;
	timerfd_settime(knob->timer, 0, &time, NULL);

	return was && !down ? KNOB_ENTER : KNOB_NONE;
}

static enum knob_key take(struct knob *knob, struct knob_device *device,
			  const struct input_event *event)
{
	enum knob_key key = event->type == EV_KEY ? key_of(event->code) : KNOB_NONE;
	int turns = event->value - device->position;

	if (event->type == EV_REL) {
		knob->turns = event->value;
	} else if (event->type == EV_ABS) {
		/* A leap is one that rolls over. */
		knob->turns = 2 * abs(turns) > device->positions ? (turns < 0) - (turns > 0) :
								   turns;
		device->position = event->value;
	} else if (key == KNOB_ENTER) {
		return event->value == 2 ? KNOB_NONE : push(knob, event->value);
	}

	return event->value ? key : KNOB_NONE;
}

enum knob_key knob_read(struct knob *knob)
{
	enum knob_key key = KNOB_NONE;
	struct input_event event;
	__u64 expiries;

	for (int i = 0; i < knob->count && !key && !knob->turns; ) {
		struct knob_device *device = &knob->devices[i];

		if (read(device->fd, &event, sizeof(event)) == sizeof(event)) {
			key = take(knob, device, &event);
		} else if (errno == ENODEV) {
			close(device->fd);
			*device = knob->devices[--knob->count];
		} else {
			i++;
		}
	}

	if (knob->turns) {
		key = knob->turns > 0 ? KNOB_DOWN : KNOB_UP;
		knob->turns -= knob->turns > 0 ? 1 : -1;
	} else if (!key && read(knob->timer, &expiries, sizeof(expiries)) > 0) {
		knob->pushed = false;
		key = KNOB_ESCAPE;
	}

	return key;
}
