// SPDX-License-Identifier: GPL-2.0-only
/* Matches text against regular expressions, and parses sizes such as 128x64. */

#include <stdlib.h>
#include <string.h>

#include "util/match.h"

bool matches(const char *pattern, const char *text)
{
	return g_regex_match_simple(pattern, text, G_REGEX_RAW, 0);
}

bool parse_size(const char *text, int *width, int *height)
{
	if (!matches("^\\s*\\+?0*\\d{1,5}\\s*(x|X|×)\\s*\\+?0*\\d{1,5}\\z", text))
		return false;

	*width = (int)strtol(text, NULL, 10);
	*height = (int)strtol(strpbrk(strpbrk(text, "xX×"), "0123456789"), NULL, 10);

	return true;
}
