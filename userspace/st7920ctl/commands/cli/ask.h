/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ASK_H
#define CTL_ASK_H

#include <glib.h>
#include <stdbool.h>

/* Ask for a line of text. Like all questions here, it exits if the input ends unanswered. */
char *ask_text(const char *question);

/* Ask until the answer is yes or no. */
bool ask_yes(const char *question);

/* Ask for one of @choices, which ends in NULL, by its number. Returns its index. */
int ask_choice(const char *question, const char * const *choices);

/*
 * Sleep for @ms milliseconds. After loop_catch_signals(), Ctrl-C ends the process through exit().
 */
void pause_ms(int ms);

#endif
