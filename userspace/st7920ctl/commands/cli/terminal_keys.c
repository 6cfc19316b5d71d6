// SPDX-License-Identifier: GPL-2.0-only
/* Reads the terminal: the arrow keys, Enter and Escape in place of a knob, and letters. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

#include "commands/cli/terminal_keys.h"
#include "util/encoding.h"
#include "util/loop.h"

/* How long to wait after Escape for the rest of an arrow key's sequence, on a slow line. */
#define SEQUENCE_MS	100

static int terminal = -1;
static struct termios usual, raw;
static char unread;	/* a byte that came after a lone Escape, or 0 */

/* A job in the background would be stopped for touching the terminal. */
static bool is_in_foreground(void)
{
	return tcgetpgrp(terminal) == getpgrp();
}

static void set_mode(const struct termios *mode)
{
	if (is_in_foreground())
		tcsetattr(terminal, TCSANOW, mode);
}

/* Handle Ctrl-Z, and "fg" after it. */
static void stop_or_continue(int number)
{
	int before = errno;

	set_mode(number == SIGTSTP ? &usual : &raw);
	if (number == SIGTSTP)
		raise(SIGSTOP);
	errno = before;
}

/*
 * Return the file lock that claims this terminal's keys. /dev/tty is one file for all terminals, so
 * the lock covers only one byte, whose offset is the session ID.
 */
static struct flock session_lock(short type)
{
	return (struct flock){ .l_type = type, .l_start = getsid(0), .l_len = 1 };
}

int terminal_keys_open(bool claims)
{
	struct sigaction action = { .sa_handler = stop_or_continue, .sa_flags = SA_RESTART };
	struct flock lock = session_lock(F_RDLCK);

	terminal = open("/dev/tty", O_RDWR | O_NONBLOCK | O_CLOEXEC);
	if (!is_in_foreground() || tcgetattr(terminal, &usual)) {
		close(terminal);
		terminal = -1;
		return -1;
	}

	raw = usual;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	set_mode(&raw);
	sigaction(SIGTSTP, &action, NULL);
	sigaction(SIGCONT, &action, NULL);
	if (claims)
		fcntl(terminal, F_SETLK, &lock);

	return terminal;
}

void terminal_keys_close(void)
{
	/* Restore the terminal, unless another command made it raw and so will restore it. */
	if (usual.c_lflag & (ICANON | ECHO))
		set_mode(&usual);
	close(terminal);
	terminal = -1;
}

/* Return the next byte, or 0 if none comes in time. A terminal that has gone gives Ctrl-D. */
static char next_byte(int ms)
{
	struct pollfd input = { .fd = terminal, .events = POLLIN };
	char byte = unread;

	unread = 0;
	if (byte)
		return byte;
	if (poll(&input, 1, ms) <= 0)
		return 0;
	if (input.revents & POLLHUP)
		return CEOF;

	return read(terminal, &byte, 1) == 1 ? byte : 0;
}

/* Return the key whose sequence has begun with an Escape. */
static enum knob_key read_sequence(void)
{
	static const enum knob_key arrows[] = { KNOB_UP, KNOB_DOWN, KNOB_RIGHT, KNOB_LEFT };
	char byte = next_byte(SEQUENCE_MS);

	if (byte != '[' && byte != 'O') {
		unread = byte;
		return KNOB_BACK;
	}

	do
		byte = next_byte(SEQUENCE_MS);
	while (byte >= '0' && byte < '@');

	return byte >= 'A' && byte <= 'D' ? arrows[byte - 'A'] : KNOB_NONE;
}

/* Return the letter whose first byte is @byte, in the locale's encoding; or 0 if it is none. */
static gunichar read_letter(char byte)
{
	const char *encoding = locale_encoding();
	g_autofree char *utf8 = NULL;
	char bytes[4] = { byte };
	gsize len = 1, used = 0;

	while ((utf8 = g_convert(bytes, (gssize)len, "UTF-8", encoding, &used, NULL, NULL)) &&
	       !used && len < sizeof(bytes)) {
		g_free(utf8);
		bytes[len++] = next_byte(SEQUENCE_MS);
	}

	return utf8 && !g_unichar_iscntrl(g_utf8_get_char(utf8)) ? g_utf8_get_char(utf8) : 0;
}

struct key terminal_keys_read(bool in_front)
{
	struct flock lock = session_lock(F_WRLCK);
	struct key key = { .on_terminal = true, .ms = loop_now_ms() };
	char byte;

	if (terminal < 0 || !is_in_foreground() ||
	    (!in_front && !fcntl(terminal, F_GETLK, &lock) && lock.l_type != F_UNLCK))
		return key;

	while (!key_is_given(key) && (byte = next_byte(0))) {
		if (byte == '\n' || byte == '\r')
			key.name = KNOB_ENTER;
		else if (byte == CEOF)
			key.name = KNOB_BACK;
		else if (byte == '\033')
			key.name = read_sequence();
		else if (byte == '\b' || byte == CERASE)
			key.letter = '\b';
		else if (!g_ascii_iscntrl(byte))
			key.letter = read_letter(byte);
	}

	return key;
}
