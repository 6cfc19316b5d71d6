// SPDX-License-Identifier: GPL-2.0-only
/* Sends bursts of bytes to an ST7920 or ST7066 over a 4-bit or 8-bit parallel bus on GPIOs. */

#include <linux/completion.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "../compat.h"
#include "bus.h"
#include "lines.h"

#define LEAD_STEP_NS	32

/*
 * Send bytes from a timer only if they are at least this far apart, or the CPU would do little but
 * handle interrupts.
 */
#define MIN_TIMER_NS	10000

#define BUSY_TIMEOUT_US	10000
#define BUSY_POLL_NS	20000

struct st7920_parallel {
	struct st7920_bus bus;
	struct st7920_lines lines;
	bool turned;		/* a failed read may have left the data lines as inputs */
	bool failed;		/* a failed write may have left E high */

	/* The rest of the current burst. These members belong to @timer while it runs. */
	const u8 *next;
	size_t left;
	bool one_cycle;
	int error;
	s64 spare_ns;		/* how long the last byte waited with E high; negative if late */
	s64 lead_ns;		/* by how much @timer is set early */
	struct hrtimer timer;
	struct completion done;
};

static struct st7920_parallel *to_parallel(struct st7920_bus *bus)
{
	return container_of(bus, struct st7920_parallel, bus);
}

static u8 st7920_uncross(const struct st7920_bus *bus, u8 value)
{
	return bus->crossed && hweight8(value & bus->crossed) == 1 ? value ^ bus->crossed : value;
}

static int st7920_strobe(struct st7920_parallel *par, u8 value, ktime_t ready)
{
	return st7920_lines_strobe(&par->lines, par->bus.selected, st7920_uncross(&par->bus, value),
				   ready);
}

/* Send the next byte of the burst, and return true if there is another. */
static bool st7920_step(struct st7920_parallel *par)
{
	struct st7920_bus *bus = &par->bus;
	u8 value = *par->next++;

	par->error = st7920_strobe(par, value, bus->ready);
	par->spare_ns = ktime_sub(bus->ready, par->lines.pulsed);
	if (!par->error && bus->four_bit && !par->one_cycle)
		par->error = st7920_strobe(par, value << 4, 0);

	bus->ready = ktime_add_ns(par->lines.fell,
				  --par->left && !par->one_cycle ? bus->data_ns : bus->command_ns);

	return !par->error && par->left;
}

static enum hrtimer_restart st7920_tick(struct hrtimer *timer)
{
	struct st7920_parallel *par = container_of(timer, struct st7920_parallel, timer);

	if (!st7920_step(par)) {
		complete(&par->done);
		return HRTIMER_NORESTART;
	}

	/* Fire the timer a little earlier if this byte was late, or else a little later. */
	par->lead_ns += par->spare_ns < 0 ? LEAD_STEP_NS : -LEAD_STEP_NS;
	par->lead_ns = clamp_t(s64, par->lead_ns, 0, par->bus.data_ns / 2);
	hrtimer_set_expires(timer, ktime_sub_ns(par->bus.ready, par->lead_ns));

	return HRTIMER_RESTART;
}

/* Waking a task for each byte would cost more than the byte, so a timer sends them. */
static void st7920_send_by_timer(struct st7920_parallel *par)
{
	hrtimer_start(&par->timer, ktime_sub_ns(par->bus.ready, par->lead_ns), HRTIMER_MODE_ABS);
	wait_for_completion_state(&par->done, TASK_IDLE);

	/* The hrtimer's callback has signalled completion, but may not have returned yet. */
	hrtimer_cancel(&par->timer);
}

static int st7920_sample(struct st7920_parallel *par)
{
	int value = st7920_lines_sample(&par->lines, par->bus.selected);

	return value < 0 ? value : st7920_uncross(&par->bus, value);
}

/* Read one byte, and leave the data lines as inputs. */
static int st7920_sample_byte(struct st7920_parallel *par, bool rs)
{
	int ret, value, low;

	ret = st7920_lines_set_rs(&par->lines, rs);
	if (ret)
		return ret;

	ret = st7920_lines_turn(&par->lines, true);
	if (ret)
		return ret;

	value = st7920_sample(par);
	if (value < 0 || !par->bus.four_bit)
		return value;

	low = st7920_sample(par);
	if (low < 0)
		return low;

	return value | low >> 4;
}

/* Read one byte, and make the data lines outputs again, even after an error. */
static int st7920_get_byte(struct st7920_parallel *par, bool rs)
{
	int ret, value;

	value = st7920_sample_byte(par, rs);

	ret = st7920_lines_turn(&par->lines, false);
	if (ret)
		value = ret;
	par->turned = value < 0;

	return value;
}

/* Wait until the chip is ready: for the delay, and for the busy flag if that is polled. */
static int st7920_await(struct st7920_parallel *par)
{
	struct st7920_bus *bus = &par->bus;
	ktime_t deadline;
	bool late;
	int status;

	st7920_bus_wait(bus);
	deadline = ktime_add_us(ktime_get(), BUSY_TIMEOUT_US);

	while (bus->poll) {
		late = ktime_after(ktime_get(), deadline);
		status = st7920_get_byte(par, false);
		if (status < 0 || !(status & ST7920_BUSY_FLAG))
			return min(status, 0);

		if (late) {
			if (!bus->stuck)
				dev_warn(bus->dev, "the busy flag does not clear; using delays\n");
			bus->stuck = true;
			bus->poll = false;
		} else {
			st7920_bus_delay(bus, BUSY_POLL_NS);
			st7920_bus_wait(bus);
		}
	}

	return 0;
}

/* Send the burst from this task. Polling the busy flag changes RS, so RS is set again each time. */
static void st7920_send_by_task(struct st7920_parallel *par, bool rs)
{
	bool polls = par->bus.poll;

	do {
		par->error = st7920_await(par);
		if (!par->error && polls)
			par->error = st7920_lines_set_rs(&par->lines, rs);
	} while (!par->error && st7920_step(par));
}

static bool st7920_timer_can_send(const struct st7920_parallel *par)
{
	/*
	 * Do not send from an hrtimer if the busy flag is polled or a GPIO may sleep. Nor without
	 * high-resolution timers: callbacks then run in the tick, and the clock may stand still
	 * until the next tick.
	 */
	if (par->bus.poll || par->lines.can_sleep || hrtimer_resolution > 1)
		return false;

	/*
	 * Always send the single pulses of E that resync the chip from the hrtimer: they are few,
	 * and must not be separated by a task switch.
	 */
	return par->one_cycle || par->bus.data_ns >= MIN_TIMER_NS;
}

static int st7920_send(struct st7920_parallel *par, bool rs, const u8 *bytes, size_t len)
{
	par->next = bytes;
	par->left = len;
	par->error = st7920_lines_set_rs(&par->lines, rs);

	if (!par->error && !st7920_timer_can_send(par))
		st7920_send_by_task(par, rs);
	else if (!par->error)
		st7920_send_by_timer(par);

	par->failed |= !!par->error;

	return par->error;
}

static int st7920_parallel_write(struct st7920_bus *bus, bool rs, const u8 *bytes, size_t len)
{
	to_parallel(bus)->one_cycle = false;

	return st7920_send(to_parallel(bus), rs, bytes, len);
}

static int st7920_parallel_cycles(struct st7920_bus *bus, const u8 *values, size_t len)
{
	to_parallel(bus)->one_cycle = true;

	return st7920_send(to_parallel(bus), false, values, len);
}

static int st7920_parallel_read(struct st7920_bus *bus, bool rs)
{
	struct st7920_parallel *par = to_parallel(bus);
	int ret;

	ret = st7920_await(par);
	if (!ret)
		ret = st7920_get_byte(par, rs);

	st7920_bus_delay(bus, bus->command_ns);

	return ret;
}

static int st7920_parallel_prepare(struct st7920_bus *bus)
{
	struct st7920_parallel *par = to_parallel(bus);
	int ret = 0;

	par->lines.shown = -1;
	if (par->failed || par->turned)
		ret = st7920_lines_disable(&par->lines);
	if (!ret && par->turned)
		ret = st7920_lines_turn(&par->lines, false);
	if (!ret) {
		par->failed = false;
		par->turned = false;
	}

	return ret;
}

static void st7920_parallel_park(struct st7920_bus *bus)
{
	st7920_lines_park(&to_parallel(bus)->lines);
}

static const struct st7920_bus_ops st7920_write_only_ops = {
	.write = st7920_parallel_write,
	.cycles = st7920_parallel_cycles,
	.prepare = st7920_parallel_prepare,
	.park = st7920_parallel_park,
};

static const struct st7920_bus_ops st7920_read_write_ops = {
	.write = st7920_parallel_write,
	.cycles = st7920_parallel_cycles,
	.read = st7920_parallel_read,
	.prepare = st7920_parallel_prepare,
	.park = st7920_parallel_park,
};

struct st7920_bus *st7920_parallel_create(struct device *dev, struct st7920_delays delays)
{
	bool readable = device_property_read_bool(dev, "sitronix,busy-flag");
	struct st7920_parallel *par;
	int ret;

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return ERR_PTR(-ENOMEM);

	ret = st7920_bus_init(&par->bus, dev,
			      readable ? &st7920_read_write_ops : &st7920_write_only_ops, delays);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_lines_get(&par->lines, dev, readable);
	if (ret)
		return ERR_PTR(ret);

	hrtimer_setup(&par->timer, st7920_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_completion(&par->done);

	par->bus.chips = par->lines.enable->ndescs;
	par->bus.four_bit = par->lines.data->ndescs == 4;
	par->bus.name = par->bus.four_bit ? "4-bit" : "8-bit";

	return &par->bus;
}
