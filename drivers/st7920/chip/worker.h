/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WORKER_H
#define ST7920_WORKER_H

#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "repair.h"
#include "send.h"
#include "sync.h"

struct st7920_power;

/* What the worker keeps for one controller. */
struct st7920_task {
	struct st7920_wanted wanted;	/* under the worker's lock */
	struct st7920_text_ram text_ram;
	struct st7920_chip chip;
	struct st7920_repair repair;
};

struct st7920_worker {
	/* Protects what is wanted and the next two members. */
	spinlock_t lock;
	unsigned int times[ST7920_TIMES];
	bool requested;			/* a sweep is wanted now */

	/* Held around @lock while a picture is drawn, or a line of one is taken. */
	struct mutex pause;

	struct st7920_sync sync;
	struct workqueue_struct *queue;	/* the panel's own, as a round can take long */
	struct delayed_work work;

	/* The rest belongs to @work. */
	struct st7920_bus *bus;
	struct st7920_power *power;
	struct st7920_task *tasks;
	ktime_t last_clock;			/* on the bus's clock: see st7920_elapsed() */
	struct st7920_repair *swept;	/* what has had a step in this round */
	unsigned int backoff_ms;	/* the last wait after a bus error; 0 if the bus works */
	ktime_t retry;			/* when that wait ends */
	unsigned int light_backoff_ms;	/* the same for the backlight */
	ktime_t standby;		/* when a blank panel has rested for long enough */
	struct ratelimit_state log_limit;
	unsigned long wakeups;
	unsigned long updates;
	unsigned long errors;
};

#define st7920_for_each_task(task, worker) \
	for (task = (worker)->tasks; task < (worker)->tasks + (worker)->bus->chips; task++)

int st7920_worker_init(struct st7920_worker *worker, struct st7920_bus *bus,
		       const struct st7920_controller *controller, struct st7920_power *power);
void st7920_worker_start(struct st7920_worker *worker);
void st7920_worker_stop(struct st7920_worker *worker);
void st7920_worker_finish(struct st7920_worker *worker);
void st7920_worker_wake(struct st7920_worker *worker);

#endif
