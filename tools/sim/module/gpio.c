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
#include <linux/timekeeping.h>
#include <linux/version.h>

#include "sim.h"

#define LINES		54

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
			    now + sim_random(&board->panel) % 2 * board->posted_ns);

	return board->landed;
}

static void sim_drive(struct sim_board *board, u64 mask, u64 levels, bool drive)
{
	u64 now;

	if (board->write_sleep_us)
		fsleep(board->write_sleep_us);
	else if (board->write_ns)
		ndelay(board->write_ns);

	guard(spinlock)(&board->lock);

	now = ktime_get_ns();
	sim_set_lines(&board->panel, mask, levels, drive, sim_landing(board, now));
	atomic_add(ktime_get_ns() - now, &sim_model_ns);
}

static int sim_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	board->panel.state.turns++;
	sim_drive(board, BIT_ULL(line), value ? U64_MAX : 0, true);

	return 0;
}

static int sim_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	board->panel.state.turns--;
	sim_drive(board, BIT_ULL(line), 0, false);

	return 0;
}

static int sim_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	return board->panel.driven & BIT_ULL(line) ? GPIO_LINE_DIRECTION_OUT :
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
		while (ktime_get_ns() < READ_ONCE(board->landed))
			cpu_relax();
	}

	guard(spinlock)(&board->lock);

	board->panel.state.line_reads++;

	return sim_get_line(&board->panel, line, ktime_get_ns());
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

static int sim_read_wiring(struct device *dev, struct sim_panel *panel)
{
	static const char * const names[PIN_COUNT] = {
		[PIN_RS] = "rs-line", "rw-line", "e-line",
		"reset-line", "vdd-line", "backlight-line",
	};
	int pin, count = device_property_count_u32(dev, "data-lines");

	memset32(panel->line, NOT_WIRED, PIN_COUNT);
	panel->serial = count < 0;
	if (count == 4 || count == 8)
		device_property_read_u32_array(dev, "data-lines", &panel->line[8 - count], count);
	else if (!panel->serial)
		return dev_err_probe(dev, -EINVAL, "data-lines must have 4 or 8 lines\n");

	panel->level_shifter = device_property_read_bool(dev, "level-shifter");
	panel->low_lines_grounded = device_property_read_bool(dev, "low-lines-grounded");

	for (pin = 0; pin < PIN_COUNT; pin++) {
		if (names[pin])
			device_property_read_u32(dev, names[pin], &panel->line[pin]);
		if (panel->line[pin] != NOT_WIRED && panel->line[pin] >= LINES)
			return dev_err_probe(dev, -EINVAL, "there is no line %u\n",
					     panel->line[pin]);
	}

	return 0;
}

static int sim_read_panel(struct device *dev, struct sim_panel *panel)
{
	static const char * const names[] = { "st7920-0b", "st7920-0a", "st7066" };
	static const char * const roms[] = { "0a", "0r", "0t", "shared" };
	u32 size[2];
	int ret;

	ret = device_property_match_property_string(dev, "controller", names, ARRAY_SIZE(names));
	if (ret < 0 || device_property_read_u32_array(dev, "size", size, 2))
		return dev_err_probe(dev, -EINVAL, "a panel needs a controller and a size\n");

	panel->state.controller = ret;
	ret = device_property_match_property_string(dev, "rom", roms, ARRAY_SIZE(roms));
	panel->state.rom = max(ret, 0);
	panel->state.width = size[0];
	panel->state.height = size[1];

	/* An ST7920 here is no faster between data bytes than real ones have proved to be. */
	if (sim_is_st7066(panel))
		panel->timing = (struct sim_timing){ 43000, 43000, 1530000 };
	else
		panel->timing = (struct sim_timing){ panel->serial ? 20000 : 32000, 72000,
						     4600000 };

	device_property_read_u32(dev, "data-ns", &panel->timing.data);
	device_property_read_u32(dev, "command-ns", &panel->timing.command);
	device_property_read_u32(dev, "clear-ns", &panel->timing.clear);

	return 0;
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_board *board;
	int ret;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	ret = sim_read_wiring(dev, &board->panel) ?: sim_read_panel(dev, &board->panel);
	if (ret)
		return ret;

	board->dev = dev;
	device_property_read_u32(dev, "write-ns", &board->write_ns);
	device_property_read_u32(dev, "write-sleep-us", &board->write_sleep_us);
	device_property_read_u32(dev, "posted-ns", &board->posted_ns);
	spin_lock_init(&board->lock);
	init_waitqueue_head(&board->unstalled);
	sim_connect(&board->panel, ktime_get_ns());

	board->gpio = (struct gpio_chip){
		.label = board->posted_ns ? "pinctrl-rp1" : "pinctrl-st7920-sim",
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LINES,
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

/* No program runs any more when drivers shut down, so the verdict goes to the console. */
static void sim_gpio_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);
	struct sim_state *state = &board->panel.state;

	dev_crit(board->dev, "at shutdown: display %s, %u breaches\n",
		 str_on_off(state->powered && state->regs.d), state->breaches);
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
	static struct platform_driver * const drivers[] = { &sim_gpio_driver, &sim_spi_driver };
	const struct font_desc *font = find_font("VGA8x16");
	static struct debugfs_blob_wrapper blob;

	sim_debugfs = debugfs_create_dir(SIM_DEBUGFS, NULL);

	/* So that tests can tell what a character from this font should look like. */
	if (font) {
		blob = (struct debugfs_blob_wrapper){ (void *)font->data, 256 * 16 };
		debugfs_create_blob("font", 0444, sim_debugfs, &blob);
	}

	return platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(sim_init);

MODULE_AUTHOR("The st7920 project");
MODULE_DESCRIPTION("Virtual ST7920 and ST7066 panels");
MODULE_LICENSE("GPL");
