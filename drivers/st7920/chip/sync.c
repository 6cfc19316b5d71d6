// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets a caller wait until the panel shows all changes made before the call. The wait is for one
 * whole pass of the worker over the chip's RAM, so later changes cannot prolong it.
 */

#include <linux/cleanup.h>
#include <linux/errno.h>
#include <linux/sched/signal.h>

#include "sync.h"

void st7920_sync_init(struct st7920_sync *sync)
{
	spin_lock_init(&sync->lock);
	INIT_LIST_HEAD(&sync->waiters);
	init_waitqueue_head(&sync->wait_queue);
}

static void st7920_sync_answer(struct st7920_sync *sync, struct st7920_waiter *waiter, int result)
{
	list_del_init(&waiter->link);
	WRITE_ONCE(waiter->result, result);
	wake_up_all(&sync->wait_queue);
}

void st7920_sync_set_closed(struct st7920_sync *sync, bool closed)
{
	struct st7920_waiter *waiter, *next;

	guard(spinlock)(&sync->lock);

	sync->closed = closed;
	list_for_each_entry_safe(waiter, next, &sync->waiters, link)
		st7920_sync_answer(sync, waiter, -ENODEV);
}

void st7920_sync_add_waiter(struct st7920_sync *sync, struct st7920_waiter *waiter)
{
	guard(spinlock)(&sync->lock);

	*waiter = (struct st7920_waiter){ .rounds = UINT_MAX, .result = -EINPROGRESS };
	list_add_tail(&waiter->link, &sync->waiters);
	if (sync->closed)
		st7920_sync_answer(sync, waiter, -ENODEV);
}

int st7920_sync_wait(struct st7920_sync *sync, struct st7920_waiter *waiter)
{
	int ret;

	ret = wait_event_interruptible(sync->wait_queue, READ_ONCE(waiter->result) != -EINPROGRESS);

	guard(spinlock)(&sync->lock);
	list_del(&waiter->link);
	if (ret)
		return ret;

	return waiter->result;
}

bool st7920_sync_begin_round(struct st7920_sync *sync)
{
	struct st7920_waiter *waiter;
	bool any = false;

	guard(spinlock)(&sync->lock);

	list_for_each_entry(waiter, &sync->waiters, link) {
		any |= !waiter->taken;
		waiter->taken = true;
	}

	return any;
}

void st7920_sync_end_round(struct st7920_sync *sync, unsigned int steps)
{
	struct st7920_waiter *waiter, *next;

	guard(spinlock)(&sync->lock);

	list_for_each_entry_safe(waiter, next, &sync->waiters, link) {
		if (!waiter->taken)
			continue;

		/*
		 * Count down the worker passes that this waiter still needs. Waiting for @steps to
		 * reach 0 would not do, as each new request to resend the chip's RAM raises it
		 * again.
		 */
		waiter->rounds = min(waiter->rounds - 1, steps);
		if (!waiter->rounds)
			st7920_sync_answer(sync, waiter, 0);
	}
}

void st7920_sync_fail(struct st7920_sync *sync)
{
	struct st7920_waiter *waiter, *next;

	guard(spinlock)(&sync->lock);

	list_for_each_entry_safe(waiter, next, &sync->waiters, link)
		if (waiter->taken)
			st7920_sync_answer(sync, waiter, -EIO);
}
