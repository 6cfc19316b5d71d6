/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TEXT_INPUT_H
#define CTL_TEXT_INPUT_H

#include "util/encoding.h"

/* Where a command gets its text: from words on the command line, a file or standard input. */
struct text_input {
	char *file;
	char *encoding;
	gboolean following;
	char **words;
	bool cut;	/* only its start has been read */
	struct converter converter;
};

/* Far more than a screen, even with colour sequences in it. */
#define TEXT_LIMIT	65536

/* Call this once the options are parsed. @words ends in NULL. */
bool text_input_start(struct text_input *input, char **words, GError **error);

/* Returns it as composed UTF-8; of a very long one, the start. */
char *text_input_read(struct text_input *input, GError **error);

/* The same in lines, where each word is one. Fails if there is more than TEXT_LIMIT. */
char **text_input_lines(struct text_input *input, GError **error);

/* For --follow: calls @take whenever more UTF-8 is in @text. What that leaves there stays. */
typedef bool (*text_taker)(GString *text, bool last, void *data, GError **error);
bool text_input_follow(struct text_input *input, text_taker take, void *data, GError **error);

/* Takes the first line out of @text, or returns NULL if it has no whole one. */
char *take_line(GString *text, bool last);

#endif
