/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef REPLAY_KERNEL_H
#define REPLAY_KERNEL_H

/* As much of the kernel as the model uses. */

#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef __s8 s8;
typedef __s64 s64;
typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#define U32_MAX		0xffffffffU
#define NSEC_PER_MSEC	1000000L
#define BIT(n)		(1UL << (n))
#define BIT_ULL(n)	(1ULL << (n))
#define max(a, b)	((a) > (b) ? (a) : (b))
#define hweight8(byte)	__builtin_popcount((u8)(byte))
#define fls(word)	((word) ? 32 - __builtin_clz(word) : 0)
#define fallthrough	__attribute__((__fallthrough__))
#define __printf(...)

struct rnd_state {
	unsigned int seed;
};

static inline void prandom_seed_state(struct rnd_state *state, unsigned int seed)
{
	state->seed = seed;
}

static inline u32 prandom_u32_state(struct rnd_state *state)
{
	return rand_r(&state->seed);
}

static inline void prandom_bytes_state(struct rnd_state *state, void *bytes, size_t len)
{
	for (u8 *byte = bytes; len--; byte++)
		*byte = prandom_u32_state(state) >> 8;
}

#endif
