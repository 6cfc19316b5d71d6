/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WORKER_H
#define ST7920_WORKER_H

#include <linux/ktime.h>
#include <linux/ratelimit_types.h>
#include <linux/types.h>
#include <linux/workqueue.h>

struct st7920;

/**
 * struct st7920_worker - the one owner of the bus
 * @queue: the panel's own, as a round can take long
 * @work: does one round
 * @started: the chip has had its start-up sequence
 * @asleep: the chip is known to be blank
 * @backoff_ms: the last wait after a bus error, or 0 if the bus works
 * @retry: when that wait ends
 * @log_limit: for the messages about bus errors
 * @wakeups: how often @work has run
 * @updates: rounds that sent a change of RAM
 * @errors: rounds that failed
 */
struct st7920_worker {
	struct workqueue_struct *queue;
	struct delayed_work work;
	bool started;
	bool asleep;
	unsigned int backoff_ms;
	ktime_t retry;
	struct ratelimit_state log_limit;
	unsigned long wakeups;
	unsigned long updates;
	unsigned long errors;
};

int st7920_worker_init(struct st7920 *lcd);
void st7920_worker_start(struct st7920 *lcd);
void st7920_worker_stop(struct st7920 *lcd);
void st7920_worker_wake(struct st7920 *lcd);

#endif
