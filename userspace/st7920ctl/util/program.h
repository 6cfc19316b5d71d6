/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PROGRAM_H
#define CTL_PROGRAM_H

#include "util/error.h"

/* Run a program from the PATH, and wait for it. Fails unless it exits with 0. */
bool run_program(const char * const *argv, GError **error);

#endif
