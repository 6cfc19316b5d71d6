// SPDX-License-Identifier: GPL-2.0-only
/* The chip layer's entry points. A chipset is a panel's controllers, power and worker. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/completion.h>
#include <linux/debugfs.h>
#include <linux/device.h>

#include "power.h"
#include "readback.h"
#include "worker.h"

/* Shutdown stops waiting for a bus that has sent nothing for this long. */
#define PATIENCE_MS	500

struct st7920_chipset {
	struct st7920_worker worker;
	struct st7920_power power;
	bool running;
	bool leaving;	/* the driver is being unbound */
	bool kept;	/* the panel stays on after the driver has gone */
	struct work_struct shutdown;
	struct completion down;
};

void st7920_chipset_pause(struct st7920_chipset *chipset)
{
	mutex_lock(&chipset->worker.pause);
}

void st7920_chipset_unpause(struct st7920_chipset *chipset)
{
	mutex_unlock(&chipset->worker.pause);
}

void st7920_chipset_show(struct st7920_chipset *chipset, const struct st7920_wanted *wanted)
{
	struct st7920_task *task;

	scoped_guard(spinlock, &chipset->worker.lock)
		st7920_for_each_task(task, &chipset->worker)
			task->wanted = *wanted++;

	st7920_worker_wake(&chipset->worker);
}

void st7920_chipset_refresh(struct st7920_chipset *chipset)
{
	scoped_guard(spinlock, &chipset->worker.lock)
		chipset->worker.requested = true;

	st7920_worker_wake(&chipset->worker);
}

int st7920_chipset_sync(struct st7920_chipset *chipset)
{
	struct st7920_waiter waiter;

	st7920_sync_add_waiter(&chipset->worker.sync, &waiter);
	st7920_worker_wake(&chipset->worker);

	return st7920_sync_wait(&chipset->worker.sync, &waiter);
}

void st7920_chipset_cancel_syncs(struct st7920_chipset *chipset)
{
	st7920_sync_set_closed(&chipset->worker.sync, true);
}

int st7920_chipset_set_time(struct st7920_chipset *chipset, enum st7920_time time,
			    unsigned int value)
{
	if (time != ST7920_REFRESH_INTERVAL_MS && (!value || value > ST7920_MAX_DELAY_US))
		return -ERANGE;

	scoped_guard(spinlock, &chipset->worker.lock)
		chipset->worker.times[time] = value;

	st7920_worker_wake(&chipset->worker);

	return 0;
}

unsigned int st7920_chipset_time(struct st7920_chipset *chipset, enum st7920_time time)
{
	guard(spinlock)(&chipset->worker.lock);

	return chipset->worker.times[time];
}

void st7920_chipset_debugfs(struct st7920_chipset *chipset, struct dentry *dir)
{
	struct st7920_worker *worker = &chipset->worker;

	debugfs_create_ulong("updates", 0444, dir, &worker->updates);
	debugfs_create_ulong("bytes", 0444, dir, &worker->bus->bytes);
	debugfs_create_ulong("errors", 0444, dir, &worker->errors);
	debugfs_create_ulong("refreshes", 0444, dir,
			     &worker->tasks[worker->bus->chips - 1].repair.sweeps);
	debugfs_create_ulong("wakeups", 0444, dir, &worker->wakeups);
}

struct device *st7920_chipset_backlight(struct st7920_chipset *chipset)
{
	return chipset->power.backlight ? &chipset->power.backlight->dev : NULL;
}

int st7920_chipset_held_level(struct st7920_chipset *chipset)
{
	return st7920_power_held_level(&chipset->power);
}

void st7920_chipset_level_was_set(struct st7920_chipset *chipset)
{
	WRITE_ONCE(chipset->power.own_level, -1);
}

void st7920_chipset_stop(struct st7920_chipset *chipset)
{
	if (!chipset->running)
		return;

	chipset->running = false;
	st7920_chipset_cancel_syncs(chipset);
	if (chipset->kept) {
		st7920_worker_finish(&chipset->worker);
		return;
	}

	st7920_worker_stop(&chipset->worker, chipset->leaving);
	st7920_power_backlight(&chipset->power, false, (struct st7920_light){ });
	st7920_power_off(&chipset->power, chipset->worker.bus);
}

static void st7920_chipset_go_down(struct work_struct *work)
{
	struct st7920_chipset *chipset = container_of(work, struct st7920_chipset, shutdown);

	st7920_chipset_stop(chipset);
	complete(&chipset->down);
}

void st7920_chipset_shutdown(struct st7920_chipset *chipset, bool keep)
{
	const struct st7920_bus *bus = chipset->worker.bus;
	unsigned long bytes;

	/* Keep the device referenced for good, as a hung transfer may outlast unbinding. */
	get_device(bus->dev);
	chipset->kept = keep;
	queue_work(system_long_wq, &chipset->shutdown);

	do
		bytes = READ_ONCE(bus->bytes);
	while (!wait_for_completion_timeout(&chipset->down, msecs_to_jiffies(PATIENCE_MS)) &&
	       bytes != READ_ONCE(bus->bytes));
}

static void st7920_chipset_start(struct st7920_chipset *chipset)
{
	chipset->running = true;
	st7920_sync_set_closed(&chipset->worker.sync, false);
	st7920_worker_start(&chipset->worker);
}

int st7920_chipset_resume(struct st7920_chipset *chipset)
{
	int ret = st7920_power_on(&chipset->power, chipset->worker.bus);

	if (!ret)
		st7920_chipset_start(chipset);

	return ret;
}

static void st7920_chipset_release(void *data)
{
	struct st7920_chipset *chipset = data;

	if (st7920_going_down())
		return;

	chipset->leaving = true;
	st7920_chipset_stop(chipset);
}

struct st7920_chipset *st7920_chipset_create(struct st7920_bus *bus,
					     const struct st7920_controller *controller)
{
	struct st7920_chipset *chipset;
	struct st7920_task *task;
	int ret;

	chipset = st7920_bus_alloc(bus->dev, sizeof(*chipset));
	if (!chipset)
		return ERR_PTR(-ENOMEM);

	INIT_WORK(&chipset->shutdown, st7920_chipset_go_down);
	init_completion(&chipset->down);

	ret = st7920_worker_init(&chipset->worker, bus, controller, &chipset->power);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_power_init(&chipset->power, bus);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_power_on(&chipset->power, bus);
	if (ret)
		return dev_err_ptr_probe(bus->dev, ret, "cannot enable vdd-supply\n");

	st7920_for_each_task(task, &chipset->worker) {
		ret = st7920_readback_test(&task->chip);
		if (ret) {
			st7920_power_off(&chipset->power, bus);
			return ERR_PTR(ret);
		}
	}

	st7920_chipset_start(chipset);
	ret = devm_add_action_or_reset(bus->dev, st7920_chipset_release, chipset);

	return ret ? ERR_PTR(ret) : chipset;
}
