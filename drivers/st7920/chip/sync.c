// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets a caller wait until the panel shows what was wanted before the call. That
 * takes one whole round of the worker, so later changes cannot prolong the wait.
 */

#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/sched/signal.h>

#include "sync.h"

void st7920_sync_init(struct st7920_sync *sync)
{
	spin_lock_init(&sync->lock);
	INIT_LIST_HEAD(&sync->tickets);
	init_waitqueue_head(&sync->waiters);
}

static void st7920_sync_answer(struct st7920_sync *sync, struct st7920_ticket *ticket, int result)
{
	list_del_init(&ticket->link);
	WRITE_ONCE(ticket->result, result);
	wake_up_all(&sync->waiters);
}

void st7920_sync_set_closed(struct st7920_sync *sync, bool closed)
{
	struct st7920_ticket *ticket, *next;

	guard(spinlock)(&sync->lock);

	sync->closed = closed;
	list_for_each_entry_safe(ticket, next, &sync->tickets, link)
		st7920_sync_answer(sync, ticket, -ENODEV);
}

void st7920_sync_draw(struct st7920_sync *sync, struct st7920_ticket *ticket)
{
	guard(spinlock)(&sync->lock);

	*ticket = (struct st7920_ticket){ .rounds = UINT_MAX, .result = -EINPROGRESS };
	list_add_tail(&ticket->link, &sync->tickets);
	if (sync->closed)
		st7920_sync_answer(sync, ticket, -ENODEV);
}

int st7920_sync_wait(struct st7920_sync *sync, struct st7920_ticket *ticket)
{
	int ret;

	ret = wait_event_interruptible(sync->waiters, READ_ONCE(ticket->result) != -EINPROGRESS);

	guard(spinlock)(&sync->lock);
	list_del(&ticket->link);

	return ret ?: ticket->result;
}

/* Comes before the worker looks at what is wanted. Returns true if there is a new ticket. */
bool st7920_sync_take(struct st7920_sync *sync)
{
	struct st7920_ticket *ticket;
	bool any = false;

	guard(spinlock)(&sync->lock);

	list_for_each_entry(ticket, &sync->tickets, link) {
		any |= !ticket->taken;
		ticket->taken = true;
	}

	return any;
}

/* A round has gone well, and a sweep that was asked for needs @steps more. */
void st7920_sync_serve(struct st7920_sync *sync, unsigned int steps)
{
	struct st7920_ticket *ticket, *next;

	guard(spinlock)(&sync->lock);

	list_for_each_entry_safe(ticket, next, &sync->tickets, link) {
		if (!ticket->taken)
			continue;

		/*
		 * Each counts for itself, as @steps starts again when another sweep is
		 * asked for.
		 */
		ticket->rounds = min(ticket->rounds - 1, steps);
		if (!ticket->rounds)
			st7920_sync_answer(sync, ticket, 0);
	}
}

void st7920_sync_fail(struct st7920_sync *sync)
{
	struct st7920_ticket *ticket, *next;

	guard(spinlock)(&sync->lock);

	list_for_each_entry_safe(ticket, next, &sync->tickets, link)
		if (ticket->taken)
			st7920_sync_answer(sync, ticket, -EIO);
}
