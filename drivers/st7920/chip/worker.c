// SPDX-License-Identifier: GPL-2.0-only
/* Goes round the lines, and sends what it takes to make the sent state the wanted one. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ratelimit.h>
#include <linux/string.h>

#include "power.h"
#include "worker.h"

#define DEFAULT_INTERVAL_MS	10000
#define MIN_BACKOFF_MS		10U
#define MAX_BACKOFF_MS		2000U

/* Each line of GDRAM is taken as late as can be, so the newest picture always wins. */
static bool st7920_send_newest(struct st7920_worker *worker, unsigned int line)
{
	const struct st7920_snapshot *snapshot = &worker->snapshot;
	struct st7920_chip *chip = &worker->chip;
	u8 bytes[ST7920_LINE_BYTES];

	if (line < ST7920_GDRAM)
		return st7920_send_line(chip, &snapshot->view, line, snapshot->ram[line]);
	if (!chip->controller->used(&snapshot->view, line))
		return false;

	scoped_guard(spinlock, &worker->lock)
		memcpy(bytes, worker->wanted.ram[line], sizeof(bytes));

	return st7920_send_line(chip, &snapshot->view, line, bytes);
}

static void st7920_send_repair(struct st7920_worker *worker)
{
	unsigned int line;

	line = st7920_repair_step(&worker->repair, &worker->chip, &worker->snapshot.view);
	if (line < ST7920_LINES)
		st7920_send_newest(worker, line);
}

static void st7920_send_round(struct st7920_worker *worker)
{
	struct st7920_chip *chip = &worker->chip;
	unsigned int line;
	bool changed;

	chip->asleep = false;
	changed = st7920_send_text(chip, &worker->snapshot);

	for (line = ST7920_GDRAM; line < ST7920_LINES; line++) {
		if (!st7920_send_newest(worker, line))
			continue;

		changed = true;
		if (st7920_repair_is_due(&worker->repair))
			st7920_send_repair(worker);
	}
	worker->updates += changed;

	/* A requested sweep gets one step a round, so real updates go first. */
	if (worker->repair.rush || st7920_repair_is_due(&worker->repair))
		st7920_send_repair(worker);

	/* The registers come last: all RAM that they bring into view is right by now. */
	st7920_send_view(chip, &worker->snapshot.view);
}

/* Returns true if the round failed, in which case nothing that it sent counts. */
static bool st7920_check_bus(struct st7920_worker *worker)
{
	struct st7920_bus *bus = worker->bus;

	if (!bus->error) {
		if (worker->backoff_ms && __ratelimit(&worker->log_limit))
			dev_info(bus->dev, "the bus works again\n");
		worker->backoff_ms = 0;
		return false;
	}

	if (!worker->backoff_ms && __ratelimit(&worker->log_limit))
		dev_err(bus->dev, "bus error %pe; retrying until it works\n", ERR_PTR(bus->error));

	worker->errors++;
	worker->backoff_ms = clamp(2 * worker->backoff_ms, MIN_BACKOFF_MS, MAX_BACKOFF_MS);
	worker->retry = ktime_add_ms(ktime_get(), worker->backoff_ms);

	bus->error = 0;
	st7920_chip_forget_registers(&worker->chip);

	return true;
}

/* However often this is called during a round, one more round follows. */
void st7920_worker_wake(struct st7920_worker *worker)
{
	mod_delayed_work(worker->queue, &worker->work, 0);
}

/* A front end that has woken the worker in the meantime wins. */
static void st7920_worker_wake_at(struct st7920_worker *worker, ktime_t when)
{
	s64 ns = ktime_to_ns(ktime_sub(when, ktime_get()));

	queue_delayed_work(worker->queue, &worker->work, ns > 0 ? nsecs_to_jiffies(ns) + 1 : 0);
}

static void st7920_worker_run(struct work_struct *work)
{
	struct st7920_worker *worker = container_of(work, struct st7920_worker, work.work);
	struct st7920_chip *chip = &worker->chip;
	struct st7920_view *view = &worker->snapshot.view;

	worker->wakeups++;
	if (ktime_before(ktime_get(), worker->retry)) {
		st7920_worker_wake_at(worker, worker->retry);
		return;
	}

	scoped_guard(spinlock, &worker->lock) {
		*view = worker->wanted.view;
		memcpy(worker->snapshot.ram, worker->wanted.ram, sizeof(worker->snapshot.ram));
		st7920_repair_plan(&worker->repair, chip, view, worker->interval_ms,
				   worker->requested);
		chip->asleep &= !worker->requested;
		worker->requested = false;
	}

	if (view->on)
		st7920_send_round(worker);
	else
		st7920_send_sleep(chip);

	if (st7920_check_bus(worker)) {
		st7920_worker_wake_at(worker, worker->retry);
		return;
	}

	st7920_power_backlight(worker->power, view->on);

	if (view->on && worker->repair.rush)
		st7920_worker_wake(worker);
	else if (worker->repair.step_ns)
		st7920_worker_wake_at(worker, worker->repair.due);
}

/* Hands the bus to the worker. The chip has power, and nothing is known of its state. */
void st7920_worker_start(struct st7920_worker *worker)
{
	struct st7920_chip *chip = &worker->chip;

	memset_after(chip, 0, bus);
	worker->bus->error = 0;
	worker->retry = 0;

	enable_delayed_work(&worker->work);
	st7920_worker_wake(worker);
}

/* Takes the bus back, and blanks the panel. What is wanted meanwhile is sent after a start. */
void st7920_worker_stop(struct st7920_worker *worker)
{
	disable_delayed_work_sync(&worker->work);

	worker->chip.framed = false;
	st7920_send_sleep(&worker->chip);
	st7920_bus_wait(worker->bus);
}

static void st7920_worker_release(void *queue)
{
	destroy_workqueue(queue);
}

int st7920_worker_init(struct st7920_worker *worker, struct st7920_bus *bus,
		       const struct st7920_controller *controller, struct st7920_power *power)
{
	worker->queue = alloc_ordered_workqueue("st7920", WQ_HIGHPRI);
	if (!worker->queue)
		return -ENOMEM;

	worker->bus = bus;
	worker->power = power;
	worker->chip.bus = bus;
	worker->chip.controller = controller;
	worker->interval_ms = DEFAULT_INTERVAL_MS;
	spin_lock_init(&worker->lock);

	INIT_DELAYED_WORK(&worker->work, st7920_worker_run);
	disable_delayed_work(&worker->work);

	ratelimit_state_init(&worker->log_limit, 60 * HZ, 4);
	ratelimit_set_flags(&worker->log_limit, RATELIMIT_MSG_ON_RELEASE);

	return devm_add_action_or_reset(bus->dev, st7920_worker_release, worker->queue);
}
