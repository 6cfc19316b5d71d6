/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TEXT_INPUT_H
#define CTL_TEXT_INPUT_H

#include "util/encoding.h"

/* Where a command gets its text: from words on the command line, a file or standard input. */
struct text_input {
	char *file;
	char *encoding;
	gboolean following;
	int limit;	/* the most bytes to read at once; 0 for TEXT_LIMIT */
	char **words;
	bool cut;	/* only the start of the text has been read */
	struct converter converter;
};

/* The most bytes of text to read: far more than a screen, even with colour sequences. */
#define TEXT_LIMIT	65536

/*
 * Prepare @input for reading, once the command's options are parsed. @words are the remaining
 * command-line arguments, and end in NULL.
 */
bool text_input_start(struct text_input *input, char **words, GError **error);

/* Return the input as UTF-8 in NFC. If it exceeds @input->limit, cut it and set @input->cut. */
char *text_input_read(struct text_input *input, GError **error);

/*
 * Return a string for each command-line word of @input or, if it has none, for each line of its
 * file or standard input. Fail if there are more than @input->limit bytes to read.
 */
char **text_input_lines(struct text_input *input, GError **error);

/* Consumes UTF-8 from @text. Whatever it leaves in @text is there again at the next call. */
typedef bool (*text_taker)(GString *text, bool last, void *data, GError **error);

/* Read the input to its end, for --follow, and call @take whenever more text has come. */
bool text_input_follow(struct text_input *input, text_taker take, void *data, GError **error);

/* Remove and return the first line of @text, or NULL. It needs a line end, unless @last is set. */
char *take_line(GString *text, bool last);

#endif
