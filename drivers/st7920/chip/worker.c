// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker: the work item that owns the bus. Each run of it (a round) goes through all RAM and
 * registers, and sends those where the chip differs from what is to be shown.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ratelimit.h>
#include <linux/string.h>

#include "../property.h"
#include "power.h"
#include "worker.h"

#define DEFAULT_INTERVAL_MS	10000
#define MIN_BACKOFF_MS		10U
#define MAX_BACKOFF_MS		2000U
#define STANDBY_AFTER_MS	1000
#define LIGHT_CHECK_MS		250

/*
 * Send the changes in one line (32-byte block) of RAM. GDRAM data is copied only just before it is
 * sent, so that the newest picture is used.
 */
static bool st7920_send_newest(struct st7920_worker *worker, struct st7920_task *task,
			       unsigned int line)
{
	const struct st7920_view *view = &task->text_ram.view;
	u8 bytes[ST7920_LINE_BYTES];

	if (line < ST7920_GDRAM)
		return st7920_send_line(&task->chip, view, line, task->text_ram.ram[line]);
	if (!task->chip.controller->used(view, line))
		return false;

	mutex_lock(&worker->pause);
	scoped_guard(spinlock, &worker->lock)
		memcpy(bytes, task->wanted.ram[line], sizeof(bytes));
	mutex_unlock(&worker->pause);

	return st7920_send_line(&task->chip, view, line, bytes);
}

/* Return the bus time used since the last call, for measuring how long a refresh takes. */
static s64 st7920_elapsed(struct st7920_worker *worker)
{
	ktime_t start = worker->last_clock;

	worker->last_clock = st7920_bus_clock(worker->bus);

	/*
	 * Multiply the time by the number of controllers, as all are refreshed over one bus. Return
	 * 0 after a bus error, or the time lost to the error would delay the next refresh.
	 */
	return worker->bus->error ? 0 : ktime_sub(worker->last_clock, start) * worker->bus->chips;
}

static void st7920_send_repair(struct st7920_worker *worker, struct st7920_task *task)
{
	unsigned int line = st7920_repair_step(&task->repair, &task->chip, &task->text_ram.view);

	if (line < ST7920_LINES)
		st7920_send_newest(worker, task, line);

	task->repair.cost_ns += st7920_elapsed(worker);
	worker->swept = &task->repair;
}

/*
 * Send the out-of-date parts of one chip's RAM, and return true if there were any. If a refresh (a
 * resend of everything) is due, also take its next step.
 */
static bool st7920_send_ram(struct st7920_worker *worker, struct st7920_task *task)
{
	unsigned int line;
	bool changed;

	task->chip.rest = ST7920_AWAKE;
	changed = st7920_send_text(&task->chip, &task->text_ram);
	for (line = ST7920_GDRAM; line < ST7920_LINES; line++)
		changed |= st7920_send_newest(worker, task, line);
	if (changed)
		st7920_elapsed(worker);

	/* Resend only one block of unchanged RAM in each call, so that real updates go first. */
	if (!ktime_before(ktime_get(), st7920_repair_next(&task->repair)))
		st7920_send_repair(worker, task);

	return changed;
}

/* Send changed RAM and registers to all chips. Returns true if it has to be called again. */
static bool st7920_send_round(struct st7920_worker *worker)
{
	bool changed = false, again = false;
	struct st7920_task *task;

	worker->swept = NULL;
	st7920_for_each_task(task, worker)
		changed |= st7920_send_ram(worker, task);
	worker->updates += changed;

	/*
	 * Turn the display on and set its shift and scroll last, when all RAM that comes into view
	 * is right. Begin with the controllers that have no cursor, so two never show at once.
	 */
	st7920_for_each_task(task, worker)
		if (!task->text_ram.view.cursor)
			again |= st7920_send_view(&task->chip, &task->text_ram.view);
	st7920_for_each_task(task, worker)
		if (task->text_ram.view.cursor)
			again |= st7920_send_view(&task->chip, &task->text_ram.view);

	if (worker->swept)
		worker->swept->cost_ns += st7920_elapsed(worker);

	return again;
}

/*
 * Turn the display off, and return when the Standby instruction is due. Drivers known to work on
 * real panels send Standby only for a long sleep, so a panel that is blank for just a moment, as at
 * probe, gets none.
 */
static ktime_t st7920_send_blank(struct st7920_worker *worker)
{
	struct st7920_task *task;
	bool rested;

	if (worker->tasks->chip.rest == ST7920_AWAKE)
		worker->standby = ktime_add_ms(ktime_get(), STANDBY_AFTER_MS);
	rested = ktime_after(ktime_get(), worker->standby);

	st7920_for_each_task(task, worker)
		st7920_send_sleep(&task->chip, rested ? ST7920_STANDBY : ST7920_BLANK);

	return rested ? KTIME_MAX : worker->standby;
}

static ktime_t st7920_back_off(unsigned int *ms)
{
	*ms = clamp(2 * *ms, MIN_BACKOFF_MS, MAX_BACKOFF_MS);

	return ktime_add_ms(ktime_get(), *ms);
}

/* Set the backlight, and return when to check it again. A failure does not delay the display. */
static ktime_t st7920_send_light(struct st7920_worker *worker, const struct st7920_view *view)
{
	int ret = st7920_power_backlight(worker->power, view->lit, view->light);

	if (ret && !worker->light_backoff_ms && __ratelimit(&worker->log_limit))
		dev_err(worker->bus->dev, "cannot set the backlight: %pe\n", ERR_PTR(ret));
	if (ret)
		return st7920_back_off(&worker->light_backoff_ms);

	worker->light_backoff_ms = 0;

	/*
	 * The kernel turns another driver's backlight off, without notice, when any framebuffer
	 * blanks. So check it regularly.
	 */
	if (worker->power->backlight != worker->bus->backlight &&
	    (view->light.held || (view->lit && worker->tasks->repair.interval_ms)))
		return ktime_add_ms(ktime_get(), LIGHT_CHECK_MS);

	return KTIME_MAX;
}

static void st7920_copy_wanted(struct st7920_worker *worker)
{
	struct st7920_text_ram *text_ram;
	struct st7920_delays delays;
	struct st7920_task *task;

	st7920_elapsed(worker);

	guard(spinlock)(&worker->lock);

	delays.data = worker->times[ST7920_DATA_DELAY_US];
	delays.command = worker->times[ST7920_COMMAND_DELAY_US];
	if (memcmp(&delays, &worker->bus->delays, sizeof(delays)))
		st7920_bus_set_delays(worker->bus, delays);

	st7920_for_each_task(task, worker) {
		text_ram = &task->text_ram;
		text_ram->view = task->wanted.view;
		memcpy(text_ram->ram, task->wanted.ram, sizeof(text_ram->ram));

		if (worker->requested) {
			st7920_repair_begin(&task->repair, &task->chip, &text_ram->view, true);
			task->chip.rest = ST7920_AWAKE;
		}
		st7920_repair_plan(&task->repair, &text_ram->view,
				   worker->times[ST7920_REFRESH_INTERVAL_MS]);
	}
	worker->requested = false;
}

/*
 * Handle any bus error from this pass of the worker. Returns true if there was one, in which case
 * the pass has to be repeated.
 */
static bool st7920_check_bus(struct st7920_worker *worker)
{
	struct st7920_bus *bus = worker->bus;
	struct st7920_task *task;

	if (!bus->error) {
		if (worker->backoff_ms && __ratelimit(&worker->log_limit))
			dev_info(bus->dev, "the bus works again\n");

		/* After many failures, resend everything: the panel may have been unplugged. */
		if (worker->backoff_ms > 4 * MIN_BACKOFF_MS)
			st7920_for_each_task(task, worker)
				st7920_repair_begin(&task->repair, &task->chip,
						    &task->text_ram.view, true);
		worker->backoff_ms = 0;
		worker->retry = 0;
		return false;
	}

	if (!worker->backoff_ms && __ratelimit(&worker->log_limit))
		dev_err(bus->dev, "bus error %pe; retrying until it works\n", ERR_PTR(bus->error));

	worker->errors++;
	worker->retry = st7920_back_off(&worker->backoff_ms);

	bus->error = 0;
	st7920_for_each_task(task, worker)
		st7920_chip_forget_registers(&task->chip);

	return true;
}

void st7920_worker_wake(struct st7920_worker *worker)
{
	mod_delayed_work(worker->queue, &worker->work, 0);
}

/* Schedule the worker to run at @when, unless it has been queued again in the meantime. */
static void st7920_worker_wake_at(struct st7920_worker *worker, ktime_t when)
{
	s64 ns = ktime_to_ns(ktime_sub(when, ktime_get()));
	unsigned long delay = ns > 0 ? nsecs_to_jiffies(ns) + 1 : 0;

	/*
	 * A long kernel timer can be late by an eighth of its delay, so set it that much early. If
	 * the worker runs too soon, it schedules itself again.
	 */
	queue_delayed_work(worker->queue, &worker->work, delay - delay / 8);
}

static void st7920_worker_run(struct work_struct *work)
{
	struct st7920_worker *worker = container_of(work, struct st7920_worker, work.work);
	const struct st7920_view *view = &worker->tasks->text_ram.view;
	struct st7920_task *task;
	unsigned int steps = 0;
	ktime_t due = KTIME_MAX;
	bool again = false;

	/* Back off after a bus error, unless a new caller is waiting in st7920_chipset_sync(). */
	worker->wakeups++;
	if (!st7920_sync_begin_round(&worker->sync) && ktime_before(ktime_get(), worker->retry)) {
		st7920_worker_wake_at(worker, worker->retry);
		return;
	}

	st7920_copy_wanted(worker);
	if (view->on)
		again = st7920_send_round(worker);
	else
		due = st7920_send_blank(worker);

	if (st7920_check_bus(worker)) {
		st7920_sync_fail(&worker->sync);
		st7920_worker_wake_at(worker, worker->retry);
		return;
	}

	due = min(due, st7920_send_light(worker, view));
	if (again) {
		st7920_worker_wake(worker);
		return;
	}

	st7920_for_each_task(task, worker) {
		if (task->repair.requested)
			steps = max(steps, task->repair.left);
		due = min(due, st7920_repair_next(&task->repair));
	}

	st7920_sync_end_round(&worker->sync, steps);
	if (due != KTIME_MAX)
		st7920_worker_wake_at(worker, due);
}

void st7920_worker_start(struct st7920_worker *worker)
{
	struct st7920_task *task;

	st7920_for_each_task(task, worker)
		memset_after(&task->chip, 0, index);
	worker->bus->error = 0;
	worker->retry = 0;

	enable_delayed_work(&worker->work);
	st7920_worker_wake(worker);
}

void st7920_worker_stop(struct st7920_worker *worker, bool leaving)
{
	struct st7920_task *task;

	disable_delayed_work_sync(&worker->work);

	st7920_for_each_task(task, worker) {
		task->chip.framed = false;
		if (leaving)
			st7920_send_reset(&task->chip);
		else
			st7920_send_sleep(&task->chip, ST7920_STANDBY);
	}
	st7920_bus_wait(worker->bus);
}

void st7920_worker_finish(struct st7920_worker *worker)
{
	struct st7920_task *task;

	disable_delayed_work_sync(&worker->work);

	st7920_for_each_task(task, worker) {
		st7920_chip_forget_registers(&task->chip);
		st7920_chip_forget_ram(&task->chip, 0);
	}
	st7920_copy_wanted(worker);
	if (st7920_send_round(worker))
		st7920_send_round(worker);
	st7920_bus_wait(worker->bus);
}

static void st7920_worker_release(void *queue)
{
	if (!st7920_going_down())
		destroy_workqueue(queue);
}

int st7920_worker_init(struct st7920_worker *worker, struct st7920_bus *bus,
		       const struct st7920_controller *controller, struct st7920_power *power)
{
	u32 interval_ms = DEFAULT_INTERVAL_MS;
	struct st7920_task *task;
	int ret;

	ret = st7920_read_number(bus->dev, "sitronix,refresh-interval-ms", 0, ST7920_MAX_MS,
				 &interval_ms);
	if (ret)
		return ret;

	worker->tasks = st7920_bus_alloc(bus->dev, bus->chips * sizeof(*task));
	if (!worker->tasks)
		return -ENOMEM;

	worker->queue = alloc_ordered_workqueue("st7920", WQ_HIGHPRI);
	if (!worker->queue)
		return -ENOMEM;

	worker->bus = bus;
	worker->power = power;
	st7920_for_each_task(task, worker) {
		task->chip.controller = controller;
		task->chip.bus = bus;
		task->chip.index = task - worker->tasks;
	}

	worker->times[ST7920_REFRESH_INTERVAL_MS] = interval_ms;
	worker->times[ST7920_DATA_DELAY_US] = bus->delays.data;
	worker->times[ST7920_COMMAND_DELAY_US] = bus->delays.command;
	spin_lock_init(&worker->lock);
	mutex_init(&worker->pause);
	st7920_sync_init(&worker->sync);

	INIT_DELAYED_WORK(&worker->work, st7920_worker_run);
	disable_delayed_work(&worker->work);

	ratelimit_state_init(&worker->log_limit, 60 * HZ, 4);
	ratelimit_set_flags(&worker->log_limit, RATELIMIT_MSG_ON_RELEASE);

	return devm_add_action_or_reset(bus->dev, st7920_worker_release, worker->queue);
}
