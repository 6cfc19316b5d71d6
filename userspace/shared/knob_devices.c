// SPDX-License-Identifier: GPL-2.0-only
/* Finds and opens the input devices of a knob. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <time.h>
#include <unistd.h>

#include "shared/knob_devices.h"

#define EVENT_FOLDER	"/sys/class/input/event"

/* Tell whether an encoder's node in the device tree lets its position go round. */
static bool rolls_over(int fd)
{
	char path[PATH_MAX];
	struct stat info;

	if (fstat(fd, &info))
		return false;

	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/device/device/of_node/%s",
		 major(info.st_rdev), minor(info.st_rdev), "rotary-encoder,rollover");

	return !access(path, F_OK);
}

static void describe(struct knob_device *device, int fd, bool named)
{
	struct input_absinfo axis = { 0 };
	unsigned long types = 0, axes = 0;

	*device = (struct knob_device){ .fd = fd, .named = named };
	ioctl(fd, EVIOCGNAME(sizeof(device->name) - 1), device->name);
	ioctl(fd, EVIOCGBIT(0, sizeof(types)), &types);
	ioctl(fd, EVIOCGBIT(EV_ABS, sizeof(axes)), &axes);
	device->axis = axes ? ffsl((long)axes) - 1 : ABS_X;
	ioctl(fd, EVIOCGABS(device->axis), &axis);
	device->turns = types & (1 << EV_REL | 1 << EV_ABS);
	device->stops = types & 1 << EV_ABS && !rolls_over(fd);
	device->position = axis.value;
	device->positions = axis.maximum - axis.minimum;
}

static bool is_added(const struct knob *knob, int fd)
{
	struct stat new, old;

	for (int i = 0; i < knob->count; i++)
		if (!fstat(fd, &new) && !fstat(knob->devices[i].fd, &old) &&
		    new.st_rdev == old.st_rdev)
			return true;

	return false;
}

/*
 * Add the open input device @fd to @knob, and switch its timestamps to CLOCK_MONOTONIC. On failure,
 * or if @knob has that device already, close it.
 */
static bool add_open(struct knob *knob, int fd, bool named)
{
	int error = 0;

	if (fd < 0)
		return false;

	if (is_added(knob, fd))
		return !close(fd);

	if (knob->count == KNOB_DEVICES)
		error = EMFILE;
	else if (ioctl(fd, EVIOCSCLOCKID, &(int){ CLOCK_MONOTONIC }) || !knob_watch(knob, fd))
		error = errno;
	if (error) {
		close(fd);
		errno = error;
		return false;
	}

	describe(&knob->devices[knob->count++], fd, named);

	return true;
}

static int open_device(const char *path)
{
	return open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

static bool has_our_keys(int fd)
{
	unsigned long bits[KEY_CNT / (8 * sizeof(long))] = { 0 };

	ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(bits)), bits);
	for (int code = 0; code < KEY_CNT; code++)
		if (knob_has_code(bits, code) && knob_key_of(code))
			return true;

	return false;
}

static void read_name(const char *path, char name[KNOB_NAME])
{
	FILE *file = fopen(path, "re");

	if (!file || !fgets(name, KNOB_NAME, file))
		*name = '\0';
	name[strcspn(name, "\n")] = '\0';
	if (file)
		fclose(file);
}

/*
 * Add the input devices named @wanted; or, if that is NULL, those named "rotary@..." or
 * "button@...", as the overlays rotary-encoder and gpio-key name theirs. Put the last one's path
 * in @path.
 */
static bool add_by_name(struct knob *knob, const char *wanted, char path[KNOB_NAME])
{
	glob_t found = { 0 };
	int error = 0;

	glob(EVENT_FOLDER "*/device/name", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !error; i++) {
		char name[KNOB_NAME];
		bool button;
		int fd;

		read_name(found.gl_pathv[i], name);
		button = !wanted && !strncmp(name, "button@", strlen("button@"));
		if (!button &&
		    (wanted ? strcmp(name, wanted) : strncmp(name, "rotary@", strlen("rotary@"))))
			continue;

		snprintf(path, KNOB_NAME, "/dev/input/event%ld",
			 strtol(found.gl_pathv[i] + strlen(EVENT_FOLDER), NULL, 10));
		fd = open_device(path);

		/* The overlay gpio-key also makes power buttons. Leave those to the system. */
		if (fd >= 0 && button && !has_our_keys(fd))
			close(fd);
		else if (!add_open(knob, fd, wanted))
			error = errno;
	}
	globfree(&found);
	errno = error;

	return !error;
}

bool knob_add(struct knob *knob, const char *device)
{
	char path[KNOB_NAME] = "";

	if (!strcmp(device, "none"))
		return true;
	if (*device != '/' && !add_by_name(knob, device, path))
		return false;

	return *path || add_open(knob, open_device(device), true);
}

bool knob_add_overlays(struct knob *knob, char failed[KNOB_NAME])
{
	return add_by_name(knob, NULL, failed);
}

const char *knob_several(const struct knob *knob)
{
	static char names[KNOB_DEVICES * (KNOB_NAME + sizeof(" and "))];
	int count = 0, len = 0;

	for (int i = 0; i < knob->count; i++)
		if (knob->devices[i].turns)
			len += snprintf(names + len, sizeof(names) - len, "%s%s",
					count++ ? " and " : "", knob->devices[i].name);

	return count > 1 ? names : NULL;
}

const char *knob_with_ends(const struct knob *knob)
{
	for (int i = 0; i < knob->count; i++)
		if (knob->devices[i].stops)
			return knob->devices[i].name;

	return NULL;
}
