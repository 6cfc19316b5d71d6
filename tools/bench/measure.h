/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "paint.h"

#define REPEATS		3

struct result {
	bool right;
	double ms, cpu_ms;
	unsigned int bytes;
};

/* When the client begins the write that is timed. */
extern struct sim_state before;
extern int64_t start;

void start_clock(void);

/* These two leave it to the caller to say whether the glass is right. */
struct result finish(int64_t wait_ns);
void keep_worst(struct result *worst, struct result result);
void print_heading(void);
void print(const char *name, const char *driver, struct result result, double floor);

void character_lcds(void);

#endif
