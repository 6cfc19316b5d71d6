/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_SYNC_H
#define ST7920_SYNC_H

#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

/* Each caller who waits for the panel has one of these. */
struct st7920_waiter {
	struct list_head link;
	bool taken;		/* the worker saw it at the start of a round */
	unsigned int rounds;	/* that remain of the sweep that it waits for */
	int result;		/* -EINPROGRESS until there is one */
};

struct st7920_sync {
	spinlock_t lock;	/* protects the next two members, and the waiters */
	struct list_head waiters;
	bool closed;
	wait_queue_head_t wait_queue;
};

void st7920_sync_init(struct st7920_sync *sync);
void st7920_sync_set_closed(struct st7920_sync *sync, bool closed);

void st7920_sync_add_waiter(struct st7920_sync *sync, struct st7920_waiter *waiter);
int st7920_sync_wait(struct st7920_sync *sync, struct st7920_waiter *waiter);

bool st7920_sync_begin_round(struct st7920_sync *sync);
void st7920_sync_end_round(struct st7920_sync *sync, unsigned int steps);
void st7920_sync_fail(struct st7920_sync *sync);

#endif
