// SPDX-License-Identifier: GPL-2.0-only
/* Goes round the lines, and sends what it takes to make the sent state the wanted one. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ratelimit.h>
#include <linux/string.h>

#include "../bus/bus.h"
#include "controller.h"
#include "../core.h"
#include "diff.h"
#include "power.h"
#include "worker.h"

#define MIN_BACKOFF_MS	10U
#define MAX_BACKOFF_MS	2000U

static void st7920_ensure_framing(struct st7920 *lcd)
{
	if (lcd->sent.framed)
		return;

	lcd->chip->frame(lcd, !lcd->worker.started);
	lcd->sent.framed = true;
	lcd->worker.started |= !lcd->bus->error;
}

/* Returns true if the line was out of date. */
static bool st7920_send_line(struct st7920 *lcd, const struct st7920_view *view, unsigned int line)
{
	const struct st7920_chip *chip = lcd->chip;
	u32 dirty, address_cost, used = chip->used(lcd, view, line);
	struct st7920_sent *sent = &lcd->sent;
	struct st7920_bus *bus = lcd->bus;
	u8 bytes[ST7920_LINE_BYTES];
	struct st7920_run run;

	if (!used || bus->error)
		return false;

	scoped_guard(mutex, &lcd->lock)
		memcpy(bytes, lcd->wanted.ram[line], sizeof(bytes));

	dirty = st7920_diff(bytes, sent->ram[line], chip->unit, used) | (used & ~sent->known[line]);
	if (!dirty)
		return false;

	/* An address puts two command delays in the place of one data delay; Y to X adds one. */
	address_cost = 2 * bus->command_ns - (line < ST7920_GDRAM ? bus->data_ns : 0);

	st7920_ensure_framing(lcd);
	while (st7920_next_run(&dirty, chip->unit * bus->data_ns, address_cost, &run))
		chip->write(lcd, line, bytes, &run);

	memcpy(sent->ram[line], bytes, sizeof(bytes));
	sent->known[line] = bus->error ? 0 : used;

	return true;
}

static void st7920_send_repair(struct st7920 *lcd, const struct st7920_view *view)
{
	unsigned int line = st7920_repair_step(lcd, view);

	if (line < ST7920_LINES)
		st7920_send_line(lcd, view, line);
}

static void st7920_send_round(struct st7920 *lcd, const struct st7920_view *view)
{
	bool changed = false;
	unsigned int line;

	lcd->worker.asleep = false;

	for (line = 0; line < ST7920_LINES; line++) {
		if (!st7920_send_line(lcd, view, line))
			continue;

		changed = true;
		if (st7920_repair_is_due(&lcd->repair))
			st7920_send_repair(lcd, view);
	}
	lcd->worker.updates += changed;

	/* A requested sweep gets one step a round, so real updates go first. */
	if (lcd->repair.rush || st7920_repair_is_due(&lcd->repair))
		st7920_send_repair(lcd, view);

	/* The registers come last: all RAM that they bring into view is right by now. */
	st7920_ensure_framing(lcd);
	lcd->chip->show(lcd, view);
}

static void st7920_send_sleep(struct st7920 *lcd)
{
	if (lcd->worker.asleep)
		return;

	st7920_ensure_framing(lcd);
	lcd->chip->sleep(lcd);
	lcd->worker.asleep = !lcd->bus->error;

	/* No sweep runs in standby, so nothing can be trusted afterwards. */
	st7920_forget_registers(lcd);
	memset(lcd->sent.known, 0, sizeof(lcd->sent.known));
}

/* Returns true if the round failed, in which case nothing that it sent counts. */
static bool st7920_check_bus(struct st7920 *lcd)
{
	struct st7920_worker *worker = &lcd->worker;
	struct st7920_bus *bus = lcd->bus;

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
	st7920_forget_registers(lcd);

	return true;
}

/* A front end that has woken the worker in the meantime wins. */
static void st7920_worker_wake_at(struct st7920_worker *worker, ktime_t when)
{
	s64 ns = ktime_to_ns(ktime_sub(when, ktime_get()));

	queue_delayed_work(worker->queue, &worker->work, ns > 0 ? nsecs_to_jiffies(ns) + 1 : 0);
}

static void st7920_worker_run(struct work_struct *work)
{
	struct st7920 *lcd = container_of(work, struct st7920, worker.work.work);
	struct st7920_worker *worker = &lcd->worker;
	struct st7920_view view;

	worker->wakeups++;
	if (ktime_before(ktime_get(), worker->retry)) {
		st7920_worker_wake_at(worker, worker->retry);
		return;
	}

	scoped_guard(mutex, &lcd->lock) {
		view = lcd->wanted.view;
		if (st7920_repair_plan(lcd, &view))
			worker->asleep = false;
	}

	if (view.on)
		st7920_send_round(lcd, &view);
	else
		st7920_send_sleep(lcd);

	if (st7920_check_bus(lcd)) {
		st7920_worker_wake_at(worker, worker->retry);
		return;
	}

	st7920_power_backlight(lcd, view.on);

	if (view.on && lcd->repair.rush)
		st7920_worker_wake(lcd);
	else if (lcd->repair.step_ns)
		st7920_worker_wake_at(worker, lcd->repair.due);
}

/**
 * st7920_worker_wake() - ask for another round
 * @lcd: the panel
 *
 * However often this is called during a round, one more round follows.
 */
void st7920_worker_wake(struct st7920 *lcd)
{
	mod_delayed_work(lcd->worker.queue, &lcd->worker.work, 0);
}

/**
 * st7920_worker_start() - hand the bus to the worker
 * @lcd: a panel that has power, and of whose state nothing is known
 */
void st7920_worker_start(struct st7920 *lcd)
{
	memset(&lcd->sent, 0, sizeof(lcd->sent));
	lcd->bus->error = 0;
	lcd->worker.started = false;
	lcd->worker.asleep = false;
	lcd->worker.retry = 0;

	enable_delayed_work(&lcd->worker.work);
	st7920_worker_wake(lcd);
}

/**
 * st7920_worker_stop() - take the bus from the worker, and blank the panel
 * @lcd: the panel
 *
 * The front ends may carry on: what they want is sent after the next start.
 */
void st7920_worker_stop(struct st7920 *lcd)
{
	disable_delayed_work_sync(&lcd->worker.work);

	lcd->sent.framed = false;
	st7920_send_sleep(lcd);
	st7920_bus_wait(lcd->bus);
}

static void st7920_worker_release(void *queue)
{
	destroy_workqueue(queue);
}

/**
 * st7920_worker_init() - set up a worker that is stopped
 * @lcd: the panel
 *
 * Return: 0, or a negative error code.
 */
int st7920_worker_init(struct st7920 *lcd)
{
	struct st7920_worker *worker = &lcd->worker;

	worker->queue = alloc_ordered_workqueue("st7920", WQ_HIGHPRI);
	if (!worker->queue)
		return -ENOMEM;

	INIT_DELAYED_WORK(&worker->work, st7920_worker_run);
	disable_delayed_work(&worker->work);

	ratelimit_state_init(&worker->log_limit, 60 * HZ, 4);
	ratelimit_set_flags(&worker->log_limit, RATELIMIT_MSG_ON_RELEASE);

	return devm_add_action_or_reset(lcd->bus->dev, st7920_worker_release, worker->queue);
}
