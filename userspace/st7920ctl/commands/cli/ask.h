/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ASK_H
#define CTL_ASK_H

#include <glib.h>
#include <stdbool.h>

/* Each repeats its question until it is answered, and exits if the input ends first. */
char *ask_text(const char *question);
bool ask_yes(const char *question);

/* @choices ends in NULL. Returns the index of the one whose number was typed. */
int ask_choice(const char *question, const char * const *choices);

/* After loop_catch_signals(), Ctrl-C ends this or a question through exit(). */
void pause_ms(int ms);

#endif
