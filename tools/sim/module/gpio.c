// SPDX-License-Identifier: GPL-2.0-only
/*
 * A GPIO controller with a panel wired to it. Documentation/testing.md lists
 * the properties of its device-tree node.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/font.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string_choices.h>
#include <linux/version.h>

#include "sim.h"

/* A Raspberry Pi 5, whose GPIOs are behind PCIe. */
#define POSTED_GAP_NS	20
#define POSTED_READ_NS	1600

static struct dentry *sim_debugfs;

/* A posted write lands at once or as late as it may, but never before an earlier one. */
static u64 sim_landing(struct sim_board *board, u64 now)
{
	if (!board->posted_ns)
		return now;

	board->landed = max(board->landed + POSTED_GAP_NS,
			    now + sim_random(board->panels) % 2 * board->posted_ns);

	return board->landed;
}

static void sim_drive(struct sim_board *board, u64 mask, u64 levels, bool drive)
{
	u64 now;

	if (board->write_sleep_us)
		fsleep(board->write_sleep_us);
	else if (board->write_ns)
		ndelay(board->write_ns);

	guard(spinlock_irqsave)(&board->lock);

	now = sim_now();
	sim_board_set_lines(board, mask, levels, drive, sim_landing(board, now));
	atomic_add(sim_now() - now, &sim_model_ns);
}

static int sim_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	board->panels->state.turns++;
	sim_drive(board, BIT_ULL(line), value ? U64_MAX : 0, true);

	return 0;
}

static int sim_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	board->panels->state.turns--;
	sim_drive(board, BIT_ULL(line), 0, false);

	return 0;
}

static int sim_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	return board->panels->driven & BIT_ULL(line) ? GPIO_LINE_DIRECTION_OUT :
						     GPIO_LINE_DIRECTION_IN;
}

/* As on a Raspberry Pi, a line that is given back becomes an input. */
static void sim_free(struct gpio_chip *gpio, unsigned int line)
{
	sim_direction_input(gpio, line);
}

static int sim_get(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	/* A read waits for the writes before it. */
	if (board->posted_ns) {
		ndelay(POSTED_READ_NS);
		while (sim_now() < READ_ONCE(board->landed))
			cpu_relax();
	}

	guard(spinlock_irqsave)(&board->lock);

	board->panels->state.line_reads++;

	return sim_board_get_line(board, line, sim_now());
}

#if KERNEL_VERSION(6, 17, 0) > LINUX_VERSION_CODE
static void sim_set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	sim_drive(gpiochip_get_data(gpio), *mask, *bits, true);
}

static void sim_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	sim_drive(gpiochip_get_data(gpio), BIT_ULL(line), value ? U64_MAX : 0, true);
}
#else
static int sim_set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	sim_drive(gpiochip_get_data(gpio), *mask, *bits, true);

	return 0;
}

static int sim_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	sim_drive(gpiochip_get_data(gpio), BIT_ULL(line), value ? U64_MAX : 0, true);

	return 0;
}
#endif

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_board *board;
	int ret;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	board->dev = dev;
	ret = sim_board_read(board);
	if (ret)
		return ret;

	device_property_read_u32(dev, "write-ns", &board->write_ns);
	device_property_read_u32(dev, "write-sleep-us", &board->write_sleep_us);
	device_property_read_u32(dev, "posted-ns", &board->posted_ns);
	spin_lock_init(&board->lock);
	init_waitqueue_head(&board->unstalled);

	board->gpio = (struct gpio_chip){
		.label = board->posted_ns ? "pinctrl-rp1" : "pinctrl-st7920-sim",
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_LINES,
		.can_sleep = board->write_sleep_us,
		.free = sim_free,
		.get_direction = sim_get_direction,
		.direction_input = sim_direction_input,
		.direction_output = sim_direction_output,
		.get = sim_get,
		.set = sim_set,
		.set_multiple = sim_set_multiple,
	};
	platform_set_drvdata(pdev, board);

	return devm_gpiochip_add_data(dev, &board->gpio, board) ?:
	       sim_control_init(board, sim_debugfs);
}

/* Compares all that decides what is on the glass of a panel that is not scrolled. */
static bool sim_shows_alike(const struct sim_chip *a, const struct sim_chip *b, bool graphics)
{
	const struct sim_registers *x = &a->regs, *y = &b->regs;

	return x->d == y->d && x->c == y->c && x->b == y->b && x->g == y->g && x->n == y->n &&
	       x->standby == y->standby && x->shift == y->shift && x->scroll == y->scroll &&
	       !memcmp(a->ddram, b->ddram, graphics ? 0x40 : 0x28) &&
	       (graphics || !memcmp(a->ddram + 0x40, b->ddram + 0x40, 0x28)) &&
	       !memcmp(a->cgram, b->cgram, sizeof(a->cgram) / (2 - graphics)) &&
	       (!graphics || !memcmp(a->gdram, b->gdram, sizeof(a->gdram) / 2));
}

/* No program runs any more when drivers shut down, so the verdict goes to the console. */
static void sim_gpio_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);
	const struct sim_state *then = board->remembered;
	static struct sim_state state;
	bool graphics, alike;

	scoped_guard(spinlock_irqsave, &board->lock)
		sim_board_state(board, &state);

	dev_crit(board->dev, "at shutdown: display %s, %u breaches\n",
		 str_on_off(state.powered && (state.chip.regs.d || state.lower.regs.d)),
		 state.breaches);
	if (!then)
		return;

	graphics = !sim_is_st7066(board->panels);
	alike = state.powered && sim_shows_alike(&state.chip, &then->chip, graphics) &&
		sim_shows_alike(&state.lower, &then->lower, graphics);
	dev_crit(board->dev, "at shutdown: glass %s, backlight %s\n",
		 alike ? "as remembered" : "changed", str_on_off(state.backlight));
}

static const struct of_device_id sim_gpio_of_match[] = {
	{ .compatible = "st7920-sim,gpio" },
	{ }
};

static struct platform_driver sim_gpio_driver = {
	.driver = {
		.name = "st7920-sim-gpio",
		.of_match_table = sim_gpio_of_match,
		.suppress_bind_attrs = true,
	},
	.probe = sim_gpio_probe,
	.shutdown = sim_gpio_shutdown,
};

static int __init sim_init(void)
{
	static struct platform_driver * const drivers[] = {
		&sim_gpio_driver, &sim_spi_driver, &sim_i2c_driver, &sim_pwm_driver,
	};
	const struct font_desc *font = find_font("VGA8x16");
	static struct debugfs_blob_wrapper blob;

	sim_debugfs = debugfs_create_dir(SIM_DEBUGFS, NULL);
	sim_overlay_init(sim_debugfs);

	/* So that tests can tell what a character from this font should look like. */
	if (font) {
		blob = (struct debugfs_blob_wrapper){ (void *)font->data, 256 * 16 };
		debugfs_create_blob("font", 0444, sim_debugfs, &blob);
	}

	return sim_clock_init() ?: platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(sim_init);

MODULE_AUTHOR("The st7920 project");
MODULE_DESCRIPTION("Virtual ST7920 and ST7066 panels");
MODULE_LICENSE("GPL");
