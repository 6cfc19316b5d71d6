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
	/* Protects @times, @requested, and the member @wanted of each of @tasks. */
	spinlock_t lock;
	unsigned int times[ST7920_TIMES];
	bool requested;			/* a refresh is wanted now */

	/* Taken before @lock, while a picture is drawn or the worker copies a line of GDRAM. */
	struct mutex pause;

	struct st7920_sync sync;
	struct workqueue_struct *queue;	/* the panel's own, as a round can take long */
	struct delayed_work work;

	/* The members below need no lock: only @work changes them, unless it is disabled. */
	struct st7920_bus *bus;
	struct st7920_power *power;
	struct st7920_task *tasks;
	ktime_t last_clock;		/* on the bus's clock: see st7920_elapsed() */
	struct st7920_repair *swept;	/* the refresh that took a step in this round, or NULL */
	unsigned int backoff_ms;	/* the last wait after a bus error; 0 if the bus works */
	ktime_t retry;			/* when to try the bus again */
	unsigned int light_backoff_ms;	/* the last wait after a backlight error, or 0 */
	ktime_t standby;		/* when a blank panel is to enter standby */
	struct ratelimit_state log_limit;
	unsigned long wakeups;
	unsigned long updates;
	unsigned long errors;
};

#define st7920_for_each_task(task, worker) \
	for (task = (worker)->tasks; task < (worker)->tasks + (worker)->bus->chips; task++)

/* Set up a worker for the chips on @bus. It does not run until st7920_worker_start(). */
int st7920_worker_init(struct st7920_worker *worker, struct st7920_bus *bus,
		       const struct st7920_controller *controller, struct st7920_power *power);

/* Start the worker, which assumes nothing of the chips' state. The panel must have power. */
void st7920_worker_start(struct st7920_worker *worker);

/*
 * Stop the worker and blank the panel. Later changes are sent after the next start. With @leaving
 * there is no next start, and the panel is left ready for another program.
 */
void st7920_worker_stop(struct st7920_worker *worker, bool leaving);

/* Stop the worker, and send all RAM and registers a last time, as nothing will repair them. */
void st7920_worker_finish(struct st7920_worker *worker);

/* Run the worker at once. Any number of calls while it is running cause just one more run. */
void st7920_worker_wake(struct st7920_worker *worker);

#endif
