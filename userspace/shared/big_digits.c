// SPDX-License-Identifier: GPL-2.0-only
/* Digits that are several cells tall, from so few parts that a character LCD can hold them all. */

#include "shared/big_digits.h"

static const wchar_t characters[] = L"0123456789-:.,°%";

/* The rows of a height of two, of three and of four. */
static const wchar_t * const forms[] = {
	L"█▔█|▔█ |⚌⚌█|⚌⚌█|█▂█|█⚌⚌|█⚌⚌|▔▔█|█⚌█|█⚌█|▂▂|•| | |°|○/|",
	L"█▂█|▂█▂|█▂▂|▂▂█|  █|▂▂█|█▂█|  █|█▂█|▂▂█|  |•|.|,| |/○|",

	L"█▀█|▀█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█|  |•| | |°|▀ █|",
	L"█ █| █ |█▀▀| ▀█|▀▀█|▀▀█|█▀█|  █|█▀█|▀▀█|▀▀| | | | | █ |",
	L"█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|  |•|•|,| |█ ▄|",

	L"█▀█|▄█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█|  | | | |°|█ █|",
	L"█ █| █ |▄▄█| ▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|▄▄|•| | | | ▄▀|",
	L"█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|  |•| | | |▄▀ |",
	L"█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|  | |•|,| |█ █|",
};

int big_digit(wchar_t c, int height, int row, const wchar_t **cells)
{
	const wchar_t *found = c ? wcschr(characters, c) : NULL;

	if (!found || height < BIG_LEAST_ROWS || height > BIG_MOST_ROWS)
		return 0;

	*cells = forms[height * (height - 1) / 2 - 1 + row];
	for (; found > characters; found--)
		*cells = wcschr(*cells, L'|') + 1;

	return (int)wcscspn(*cells, L"|");
}
