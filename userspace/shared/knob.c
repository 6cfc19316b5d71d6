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

/* A direction that is held repeats: after a wait, a few times slowly, and then fast. */
#define FIRST_REPEAT_US	500000
#define SLOW_REPEAT_US	150000
#define SLOW_REPEATS	10
#define FAST_REPEAT_US	50000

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
		if (!ioctl(device->fd, EVIOCGABS(device->axis), &axis))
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

static enum knob_key key_of(const struct knob *knob, const struct knob_device *device, int code)
{
	if (device->named && code == KEY_EXIT)
		return KNOB_BACK;
	if (device->named && knob->takes_volume && (code == KEY_VOLUMEUP || code == KEY_VOLUMEDOWN))
		return code == KEY_VOLUMEUP ? KNOB_UP : KNOB_DOWN;

	return knob_key_of(code);
}

static bool is_choosing(const struct knob *knob)
{
	return knob->pushed_fd >= 0 && knob->pushed_key == KNOB_ENTER;
}

/* Return when the button that is down gives its next key, if it is held so long. */
static long long due_us(const struct knob *knob)
{
	long long slow = knob->repeats < SLOW_REPEATS ? knob->repeats : SLOW_REPEATS;

	if (is_choosing(knob))
		return knob->pushed_us + LONG_PUSH_US;

	return knob->pushed_us + FIRST_REPEAT_US + slow * SLOW_REPEAT_US +
	       (knob->repeats - slow) * FAST_REPEAT_US;
}

/* Have the timer expire at @us, or never if that is 0. */
static void set_timer(const struct knob *knob, long long us)
{
	struct itimerspec time = { .it_value = { us / 1000000, us % 1000000 * 1000 } };

	timerfd_settime(knob->timer, TFD_TIMER_ABSTIME, &time, NULL);
}

static void begin_push(struct knob *knob, const struct knob_device *device,
		       const struct input_event *event)
{
	knob->pushed_fd = device->fd;
	knob->pushed_code = event->code;
	knob->pushed_key = key_of(knob, device, event->code);
	knob->pushed_us = knob->key_us;
	knob->repeats = 0;
	set_timer(knob, due_us(knob));
}

static void end_push(struct knob *knob)
{
	knob->pushed_fd = -1;
	set_timer(knob, 0);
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
		end_push(knob);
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

/* Handle an event of the button that chooses. Its release is KNOB_ENTER, unless it was long. */
static enum knob_key take_button(struct knob *knob, const struct knob_device *device,
				 const struct input_event *event)
{
	if (event->value == PRESSED)
		begin_push(knob, device, event);
	if (event->value != RELEASED || knob->pushed_fd != device->fd || !is_choosing(knob))
		return KNOB_NONE;

	knob->began_us = knob->pushed_us;
	end_push(knob);

	/*
	 * Ignore a button release that the kernel made up on removing the device. Ignore it too if
	 * events were lost, as it could choose a menu item that the user never turned to.
	 */
	return device->forced || knob->key_us <= knob->lost_us ? KNOB_NONE : KNOB_ENTER;
}

/* Handle an event of a direction in a dialog. The overlay gpio-key makes no repeats of its own. */
static enum knob_key take_direction(struct knob *knob, const struct knob_device *device,
				    const struct input_event *event, enum knob_key key)
{
	if (event->value == RELEASED && knob->pushed_fd == device->fd &&
	    knob->pushed_code == event->code)
		end_push(knob);
	if (event->value != PRESSED || is_choosing(knob))
		return KNOB_NONE;

	begin_push(knob, device, event);

	return key;
}

static enum knob_key take_event(struct knob *knob, struct knob_device *device)
{
	const struct input_event *event = &device->packet[device->next];
	enum knob_key key = event->type == EV_KEY ? key_of(knob, device, event->code) : KNOB_NONE;

	knob->key_us = next_us(device);
	knob->began_us = knob->key_us;
	device->next++;
	if (key == KNOB_ENTER)
		return take_button(knob, device, event);
	if (key == KNOB_BACK)
		return event->value == PRESSED ? key : KNOB_NONE;
	if (key && knob->for_dialog)
		return take_direction(knob, device, event, key);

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
	if (knob->for_dialog && is_choosing(knob))
		knob->clicks = 0;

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

/* Return the key that the button gives for being held until now. @seen says that it still is. */
static enum knob_key take_held(struct knob *knob, bool seen)
{
	enum knob_key key = knob->pushed_key;

	knob->began_us = knob->pushed_us;
	knob->key_us = due_us(knob);
	if (key == KNOB_ENTER) {
		key = seen || is_still_down(knob) ? KNOB_BACK : KNOB_NONE;
		end_push(knob);
		return key;
	}

	/* The release may never come, if events were lost or another program has had the device. */
	if (!knob->grabbed_us || knob->grabbed_us > knob->pushed_us ||
	    knob->lost_us > knob->pushed_us) {
		end_push(knob);
		return KNOB_NONE;
	}

	knob->repeats++;
	set_timer(knob, due_us(knob));

	return key;
}

enum knob_key knob_read(struct knob *knob)
{
	while (!knob->clicks) {
		long long now = now_us();
		struct knob_device *device = find_oldest(knob);
		enum knob_key key;

		if (knob->pushed_fd >= 0 && (device ? next_us(device) : now) >= due_us(knob))
			key = take_held(knob, device);
		else if (device)
			key = take_event(knob, device);
		else
			return KNOB_NONE;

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
