// SPDX-License-Identifier: GPL-2.0-only
/* Waits for a turn, a push or a key. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "commands/cli/keys.h"
#include "util/loop.h"

/* For the rest of an arrow's sequence, which may come over a slow line. */
#define SEQUENCE_MS	100

/* A job in the background would be stopped for touching it. */
static void open_terminal(struct keys *keys)
{
	int fd = open("/dev/tty", O_RDONLY | O_CLOEXEC);
	struct termios raw;

	if (tcgetpgrp(fd) != getpgrp() || tcgetattr(fd, &keys->before)) {
		close(fd);
		return;
	}

	raw = keys->before;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	tcsetattr(fd, TCSANOW, &raw);
	epoll_ctl(keys->knob.fd, EPOLL_CTL_ADD, fd, &(struct epoll_event){ .events = EPOLLIN });
	keys->terminal = fd;
}

static bool explain(const char *path, GError **error)
{
	switch (errno) {
	case EACCES:
		return fail(error, "%s: permission denied; use sudo, or join the group input",
			    path);
	case EBUSY:
		return fail(error, "%s: another program has taken it; stop that first", path);
	case ENOTTY:
	case EINVAL:
		return fail(error, "%s is not an input device, such as /dev/input/event0", path);
	default:
		return fail_errno(error, "%s", path);
	}
}

bool keys_open(struct keys *keys, char **devices, GError **error)
{
	char failed[KNOB_PATH];

	keys->terminal = -1;
	if (!knob_open(&keys->knob))
		return fail_errno(error, "cannot wait for keys");
	if (!devices && !knob_add_overlays(&keys->knob, failed))
		return explain(failed, error);
	for (; devices && *devices; devices++)
		if (!knob_add(&keys->knob, *devices))
			return explain(*devices, error);

	open_terminal(keys);

	return true;
}

void keys_close(struct keys *keys)
{
	if (keys->terminal >= 0) {
		tcsetattr(keys->terminal, TCSANOW, &keys->before);
		close(keys->terminal);
	}
	knob_close(&keys->knob);
}

/* Returns 0 if none comes. The end of the terminal is its Ctrl-D. */
static char next_byte(int fd, int ms)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };
	char byte;

	if (poll(&input, 1, ms) <= 0)
		return 0;

	return (char)(read(fd, &byte, 1) == 1 ? byte : CEOF);
}

static enum knob_key read_terminal(int fd)
{
	char byte = next_byte(fd, 0);

	if (byte == '\n' || byte == '\r')
		return KNOB_ENTER;
	if (byte != '\033')
		return byte == CEOF ? KNOB_ESCAPE : KNOB_NONE;

	byte = next_byte(fd, SEQUENCE_MS);
	if (byte != '[' && byte != 'O')
		return KNOB_ESCAPE;

	do
		byte = next_byte(fd, SEQUENCE_MS);
	while (byte >= '0' && byte < '@');

	if (byte == 'A' || byte == 'D')
		return KNOB_UP;

	return byte == 'B' || byte == 'C' ? KNOB_DOWN : KNOB_NONE;
}

enum knob_key keys_wait(struct keys *keys, int ms, GError **error)
{
	gint64 end = loop_now_ms() + ms;

	for (;;) {
		enum knob_key key = knob_read(&keys->knob) ?: read_terminal(keys->terminal);
		int left = ms == NO_TIMEOUT ? NO_TIMEOUT :
					    (int)MAX(end - loop_now_ms(), 0);

		if (key || !left)
			return key ?: KNOB_ESCAPE;
		if (!keys->knob.count && keys->terminal < 0 && ms == NO_TIMEOUT) {
			fail(error,
			     "there is no knob and no terminal to choose with; name one with --input");
			return KNOB_NONE;
		}
		if (!loop_wait(keys->knob.fd, left, error))
			return KNOB_NONE;
	}
}
