/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SYNC_H
#define ST7920_SYNC_H

#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

/* One caller that waits for the display to be up to date. */
struct st7920_waiter {
	struct list_head link;
	bool taken;		/* the worker has seen this waiter at the start of a round */
	unsigned int rounds;	/* rounds left of the refresh that the caller waits for */
	int result;		/* -EINPROGRESS until the wait is over */
};

struct st7920_sync {
	spinlock_t lock;	/* protects the next two members, and the waiters */
	struct list_head waiters;
	bool closed;
	wait_queue_head_t wait_queue;
};

void st7920_sync_init(struct st7920_sync *sync);

/* Fail all callers that wait for the display with -ENODEV; with @closed, future ones too. */
void st7920_sync_set_closed(struct st7920_sync *sync, bool closed);

/* Queue @waiter for the worker's next pass over the RAM. st7920_sync_wait() must follow. */
void st7920_sync_add_waiter(struct st7920_sync *sync, struct st7920_waiter *waiter);

/* Sleep until @waiter has its result, and return that or -ERESTARTSYS. */
int st7920_sync_wait(struct st7920_sync *sync, struct st7920_waiter *waiter);

/*
 * Mark the queued waiters as waiting for the worker pass that now begins, and return true if any
 * was not yet marked. Call it before the worker reads the state that it is to send.
 */
bool st7920_sync_begin_round(struct st7920_sync *sync);

/*
 * Wake the waiters that were queued before the worker's pass began. If a requested resend of all
 * RAM and registers needs @steps more passes, they go on waiting until it is done.
 */
void st7920_sync_end_round(struct st7920_sync *sync, unsigned int steps);

/* Fail with -EIO the waiters that were queued before the worker's current pass began. */
void st7920_sync_fail(struct st7920_sync *sync);

#endif
