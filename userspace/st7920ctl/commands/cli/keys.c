// SPDX-License-Identifier: GPL-2.0-only
/* Waits for the knob or a key. Timeouts go by when each event happened, not when it is read. */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "commands/cli/keys.h"
#include "shared/knob_devices.h"
#include "util/loop.h"

static bool explain(const char *path, GError **error)
{
	switch (errno) {
	case EACCES:
		return fail(error, "%s: permission denied; use sudo, or join the group input",
			    path);
	case ENOTTY:
	case EINVAL:
		return fail(error, "%s is not an input device, such as /dev/input/event0", path);
	case ENOENT:
		return fail(error, "there is no input device %s; %s", path,
			    "/proc/bus/input/devices has their names");
	default:
		return fail_errno(error, "%s", path);
	}
}

bool keys_open(struct keys *keys, char **devices, struct focus *focus, GError **error)
{
	struct knob *knob = &keys->knob;
	char failed[KNOB_NAME];

	*keys = (struct keys){ .focus = focus };
	if (!knob_open(knob))
		return fail_errno(error, "cannot wait for keys");
	if (!devices && !knob_add_overlays(knob, failed))
		return explain(failed, error);
	for (char **device = devices; device && *device; device++)
		if (!knob_add(knob, *device))
			return explain(*device, error);

	if (!devices && knob_several(knob))
		warnx("warning: there is more than one knob, and %s are all taken; %s",
		      knob_several(knob),
		      "to choose, give --input NAME for one and for its button");
	if (knob_with_ends(knob))
		warnx("warning: the knob %s goes dead at each end of its range; %s",
		      knob_with_ends(knob), "add relative_axis to its line in config.txt");

	knob->defers = !focus;
	knob->for_dialog = focus;
	if (focus)
		focus_start(focus, knob);

	return true;
}

void keys_start(struct keys *keys)
{
	/*
	 * Poll edge-triggered. If another command has claimed the terminal's keys, the terminal
	 * stays readable until that command reads them.
	 */
	struct epoll_event on_keys = { .events = EPOLLIN | EPOLLET };
	struct epoll_event on_hangup = { .events = EPOLLERR | EPOLLET };
	int terminal;

	/* Catch signals, so that the terminal's settings are restored before the exit. */
	loop_catch_signals();
	terminal = terminal_keys_open(keys->focus);
	keys->has_terminal = terminal >= 0;
	epoll_ctl(keys->knob.fd, EPOLL_CTL_ADD, terminal, &on_keys);
	epoll_ctl(keys->knob.fd, EPOLL_CTL_ADD, STDOUT_FILENO, &on_hangup);
	keys->last_ms = loop_now_ms();
}

void keys_close(struct keys *keys)
{
	if (keys->has_terminal)
		terminal_keys_close();
	knob_close(&keys->knob);
}

static bool counts(struct keys *keys, struct key key)
{
	if (key.letter && !keys->takes_letters)
		return false;
	if (!keys->focus)
		return true;

	return key.on_terminal ? focus_counts_typed(keys->focus, key.name) :
				 focus_counts(keys->focus, key.name);
}

static struct key read_key(struct keys *keys)
{
	enum knob_key name = knob_read(&keys->knob);

	if (name)
		return (struct key){ name, .ms = keys->knob.key_us / 1000 };

	return terminal_keys_read(keys->focus && focus_is_in_front(keys->focus));
}

static void read_ahead(struct keys *keys)
{
	if (key_is_given(keys->next))
		return;

	do
		keys->next = read_key(keys);
	while (key_is_given(keys->next) && !counts(keys, keys->next));
}

bool keys_timed_out(struct keys *keys, int ms)
{
	read_ahead(keys);

	return ms != NO_TIMEOUT && keys->next.ms >= keys->last_ms + ms;
}

bool keys_take(struct keys *keys, int ms, struct key *key)
{
	if (keys_timed_out(keys, ms) || !key_is_given(keys->next))
		return false;

	*key = keys->next;
	keys->next = (struct key){ KNOB_NONE };
	keys->last_ms = MAX(keys->last_ms, key->ms);

	return true;
}

bool keys_wait(struct keys *keys, int ms, GError **error)
{
	struct pollfd output = { .fd = STDOUT_FILENO };
	struct epoll_event edges[KNOB_DEVICES];
	int due_ms;

	/* Discard the pending epoll events. This consumes no keys: they are read next. */
	epoll_wait(keys->knob.fd, edges, G_N_ELEMENTS(edges), 0);

	/* If the program that would read the answer has gone, end now, not at the next key. */
	if (poll(&output, 1, 0) > 0 && output.revents & (POLLERR | POLLHUP)) {
		raise(SIGPIPE);
		return fail_as(error, loop_signal() ? CTL_INTERRUPTED : CTL_FAILED,
			       "standard output is closed");
	}

	if (keys_timed_out(keys, ms) || key_is_given(keys->next))
		return true;
	if (!keys->knob.count && !keys->has_terminal && ms == NO_TIMEOUT)
		return fail(error,
			    "there is no knob and no terminal to read; name one with --input");

	if (ms != NO_TIMEOUT)
		ms = (int)MAX(keys->last_ms + ms - loop_now_ms(), 0);
	due_ms = keys->focus ? focus_due_ms(keys->focus) : NO_TIMEOUT;
	if (due_ms != NO_TIMEOUT && (ms == NO_TIMEOUT || due_ms < ms))
		ms = due_ms;

	return loop_wait(keys->knob.fd, ms, error);
}
