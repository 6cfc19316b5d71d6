// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns the input events of a rotary knob and its button into keys. Timing uses only the kernel's
 * timestamps, so a program that reads late gets the same keys in the same order.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "shared/knob.h"

#define LONG_PUSH_US	700000

enum { RELEASED, PRESSED, REPEATED };

bool knob_watch(const struct knob *knob, int fd)
{
	return !epoll_ctl(knob->fd, EPOLL_CTL_ADD, fd, &(struct epoll_event){ .events = EPOLLIN });
}

bool knob_open(struct knob *knob)
{
	*knob = (struct knob){
		.fd = epoll_create1(EPOLL_CLOEXEC),
		.timer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC),
		.pushed_fd = -1,
	};

	return knob_watch(knob, knob->timer);
}

void knob_close(struct knob *knob)
{
	while (knob->count)
		close(knob->devices[--knob->count].fd);
	close(knob->timer);
	close(knob->fd);
}

static long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static void let_go_of_first(const struct knob *knob, int count)
{
	for (int i = 0; i < count; i++)
		ioctl(knob->devices[i].fd, EVIOCGRAB, 0);
}

bool knob_grab(struct knob *knob)
{
	struct input_absinfo axis;

	if (knob->grabbed_us)
		return true;

	for (int i = 0; i < knob->count; i++) {
		struct knob_device *device = &knob->devices[i];

		if (ioctl(device->fd, EVIOCGRAB, 1) && errno == EBUSY) {
			let_go_of_first(knob, i);
			return false;
		}

		/* The encoder may have moved while another program had it. */
		if (!ioctl(device->fd, EVIOCGABS(ABS_X), &axis))
			device->position = axis.value;
	}
	knob->grabbed_us = now_us();

	return true;
}

void knob_let_go(struct knob *knob)
{
	if (knob->grabbed_us)
		let_go_of_first(knob, knob->count);
	knob->grabbed_us = 0;
}

/* A claim is a shared lock on the device's file, so it ends however the program does. */
void knob_claim(const struct knob *knob)
{
	for (int i = 0; i < knob->count; i++)
		fcntl(knob->devices[i].fd, F_OFD_SETLK, &(struct flock){ .l_type = F_RDLCK });
}

static bool is_claimed(const struct knob_device *device)
{
	struct flock lock = { .l_type = F_WRLCK };

	return !fcntl(device->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

bool knob_is_claimed(const struct knob *knob)
{
	for (int i = 0; i < knob->count; i++)
		if (is_claimed(&knob->devices[i]))
			return true;

	return false;
}

static long long next_us(const struct knob_device *device)
{
	const struct input_event *event = &device->packet[device->next];

	return event->input_event_sec * 1000000LL + event->input_event_usec;
}

/*
 * Record that the button of device @fd went down at time @us, and start the timer for a long push.
 * An @fd of -1 records that no button is down, and stops the timer.
 */
static void set_pushed(struct knob *knob, int fd, long long us)
{
	long long end = fd < 0 ? 0 : us + LONG_PUSH_US;
	struct itimerspec time = { .it_value = { end / 1000000, end % 1000000 * 1000 } };

	knob->pushed_fd = fd;
	knob->pushed_us = us;
	timerfd_settime(knob->timer, TFD_TIMER_ABSTIME, &time, NULL);
}

/*
 * Read a device's next batch of input events, up to an EV_SYN. Returns false, with errno set, if it
 * has none. A batch that breaks off, as when the device is unplugged, is dropped: only its EV_SYN
 * could tell whether the kernel made it up.
 */
static bool read_packet(struct knob *knob, struct knob_device *device)
{
	struct input_event event;
	int count = 0;

	while (read(device->fd, &event, sizeof(event)) == sizeof(event)) {
		if (event.type != EV_SYN && count < KNOB_PACKET)
			device->packet[count++] = event;
		if (event.type != EV_SYN)
			continue;

		if (event.code == SYN_DROPPED)
			knob->lost_us = now_us();
		if (knob->defers && is_claimed(device))
			count = 0;
		if (count) {
			device->count = count;
			device->next = 0;
			device->forced = event.value;
			return true;
		}
	}

	return false;
}

static void remove_device(struct knob *knob, struct knob_device *device)
{
	if (knob->pushed_fd == device->fd)
		set_pushed(knob, -1, 0);
	close(device->fd);
	*device = knob->devices[--knob->count];
}

/* Return the device whose next event is the oldest, or NULL if none has any. */
static struct knob_device *find_oldest(struct knob *knob)
{
	struct knob_device *oldest = NULL;
	bool again;

	/*
	 * An older event may reach one device while another is read, so after each successful read,
	 * try all devices again.
	 */
	do {
		again = false;
		for (int i = knob->count - 1; i >= 0; i--) {
			struct knob_device *device = &knob->devices[i];

			if (device->next < device->count)
				continue;
			if (read_packet(knob, device))
				again = true;
			else if (errno == ENODEV)
				remove_device(knob, device);
		}
	} while (again);

	for (struct knob_device *device = knob->devices; device < knob->devices + knob->count;
	     device++)
		if (device->next < device->count && (!oldest || next_us(device) < next_us(oldest)))
			oldest = device;

	return oldest;
}

/* Handle a button event. The release gives KNOB_ENTER, unless it was a long push. */
static enum knob_key take_button(struct knob *knob, const struct knob_device *device,
				 const struct input_event *event)
{
	if (event->value == PRESSED) {
		knob->pushed_code = event->code;
		set_pushed(knob, device->fd, knob->key_us);
	}
	if (event->value != RELEASED || knob->pushed_fd != device->fd)
		return KNOB_NONE;

	knob->began_us = knob->pushed_us;
	set_pushed(knob, -1, 0);

	/*
	 * Ignore a button release that the kernel made up on removing the device. Ignore it too if
	 * events were lost, as it could choose a menu item that the user never turned to.
	 */
	return device->forced || knob->key_us <= knob->lost_us ? KNOB_NONE : KNOB_ENTER;
}

static enum knob_key take_event(struct knob *knob, struct knob_device *device)
{
	const struct input_event *event = &device->packet[device->next];
	enum knob_key key = event->type == EV_KEY ? knob_key_of(event->code) : KNOB_NONE;

	knob->key_us = next_us(device);
	knob->began_us = knob->key_us;
	device->next++;
	if (key == KNOB_ENTER)
		return take_button(knob, device, event);

	if (event->type == EV_REL) {
		knob->clicks = event->value;
	} else if (event->type == EV_ABS) {
		int clicks = event->value - device->position;

		/*
		 * If the encoder's position jumps by over half its range, it has wrapped round:
		 * count one click the other way.
		 */
		knob->clicks = 2 * abs(clicks) > device->positions ? (clicks < 0) - (clicks > 0) :
								     clicks;
		device->position = event->value;
	}

	return event->value == RELEASED ? KNOB_NONE : key;
}

/*
 * Tell whether the button is still down. No release event comes if another program has grabbed the
 * device since the push.
 */
static bool is_still_down(const struct knob *knob)
{
	unsigned long bits[KEY_CNT / (8 * sizeof(long))] = { 0 };

	if (knob->grabbed_us)
		return true;

	ioctl(knob->pushed_fd, EVIOCGKEY(sizeof(bits)), bits);

	return knob_has_code(bits, knob->pushed_code);
}

enum knob_key knob_read(struct knob *knob)
{
	while (!knob->clicks) {
		long long now = now_us();
		struct knob_device *device = find_oldest(knob);
		enum knob_key key;

		if (knob->pushed_fd >= 0 &&
		    (device ? next_us(device) : now) >= knob->pushed_us + LONG_PUSH_US) {
			key = device || is_still_down(knob) ? KNOB_BACK : KNOB_NONE;
			knob->began_us = knob->pushed_us;
			knob->key_us = knob->pushed_us + LONG_PUSH_US;
			set_pushed(knob, -1, 0);
		} else if (device) {
			key = take_event(knob, device);
		} else {
			return KNOB_NONE;
		}

		if (key)
			return key;
	}

	if (knob->clicks > 0) {
		knob->clicks--;
		return KNOB_RIGHT;
	}
	knob->clicks++;

	return KNOB_LEFT;
}
