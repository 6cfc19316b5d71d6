// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller whose clock and data go to a virtual panel. Like those of a
 * Raspberry Pi, it ignores word_delay, interrupts at the end of a transfer, and
 * has GPIOs for chip selects. With "nine-clocks" it is one up to the Pi 4, which
 * rests for a clock after each byte unless the transfer is long enough for DMA, and
 * whose driver unbinds its devices at shutdown.
 */

#include <linux/hrtimer.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#include "sim.h"

#define DMA_BYTES	96

struct sim_spi {
	struct spi_controller *controller;
	struct sim_board *board;
	bool nine_clocks;
	struct hrtimer done;
};

static enum hrtimer_restart sim_spi_done(struct hrtimer *timer)
{
	spi_finalize_current_transfer(container_of(timer, struct sim_spi, done)->controller);

	return HRTIMER_NORESTART;
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_device *device,
			    struct spi_transfer *transfer)
{
	struct sim_spi *spi = spi_controller_get_devdata(controller);
	u32 percent, bit_ns, bit, bits = transfer->len * 8;
	bool gaps = spi->nine_clocks && transfer->len < DMA_BYTES;
	struct sim_panel *panel = spi->board->panels;
	const u8 *bytes = transfer->tx_buf;
	u64 start, edge;

	wait_event_idle(spi->board->unstalled, !READ_ONCE(panel->faults.stall));

	guard(spinlock_irqsave)(&spi->board->lock);

	if (!virt_addr_valid(bytes) || object_is_on_stack(bytes))
		sim_breach(panel, "an SPI buffer that DMA cannot use");
	if (!(device->mode & SPI_CPOL) != !(device->mode & SPI_CPHA))
		sim_breach(panel, "SPI mode %lu", device->mode & SPI_MODE_X_MASK);

	if (sim_fails(&panel->faults)) {
		panel->state.failures++;
		transfer->error |= SPI_TRANS_FAIL_IO;
		bits = sim_random(panel) % bits;
	}

	panel->state.longest_transfer = max(panel->state.longest_transfer, transfer->len);
	percent = min(panel->faults.clock_percent,
		      sim_cpu_is_loaded() ? 100 : panel->faults.idle_clock_percent);
	transfer->effective_speed_hz = transfer->speed_hz * percent / 100;
	bit_ns = DIV_ROUND_UP(NSEC_PER_SEC, transfer->effective_speed_hz);

	/* The chip gets each bit now, with the time of its edge, so the model costs no bus time. */
	start = sim_now();
	for (bit = 0, edge = start + bit_ns / 2; bit < bits; bit++, edge += bit_ns) {
		sim_serial_clock(panel, bytes[bit / 8] & (0x80 >> bit % 8), edge);
		if (gaps && bit % 8 == 7)
			edge += bit_ns;
	}
	atomic_add(sim_now() - start, &sim_model_ns);

	hrtimer_start(&spi->done, edge - bit_ns / 2, HRTIMER_MODE_ABS);

	return 1;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_board *board = sim_board_of(dev);
	struct spi_controller *controller;
	struct spi_board_info nodeless = { .modalias = "st7920", .max_speed_hz = 30000000 };
	struct sim_spi *spi;
	int ret;

	if (IS_ERR(board))
		return PTR_ERR(board);

	controller = devm_spi_alloc_host(dev, sizeof(*spi));
	if (!controller)
		return -ENOMEM;

	spi = spi_controller_get_devdata(controller);
	spi->controller = controller;
	spi->board = board;
	spi->nine_clocks = device_property_read_bool(dev, "nine-clocks");
#if KERNEL_VERSION(6, 13, 0) > LINUX_VERSION_CODE
	hrtimer_init(&spi->done, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	spi->done.function = sim_spi_done;
#else
	hrtimer_setup(&spi->done, sim_spi_done, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#endif

	controller->dev.of_node = dev->of_node;
	device_property_read_u32(dev, "min-speed-hz", &controller->min_speed_hz);
	controller->bus_num = -1;
	controller->num_chipselect = 2;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->flags = SPI_CONTROLLER_MUST_TX;
	controller->use_gpio_descriptors = true;
	controller->transfer_one = sim_spi_transfer;

	platform_set_drvdata(pdev, spi);

	ret = spi_register_controller(controller);
	if (ret || !device_property_read_bool(dev, "nodeless-panel"))
		return ret;

	return spi_new_device(controller, &nodeless) ? 0 : -ENODEV;
}

static void sim_spi_remove(struct platform_device *pdev)
{
	struct sim_spi *spi = platform_get_drvdata(pdev);

	spi_unregister_controller(spi->controller);
}

static void sim_spi_shutdown(struct platform_device *pdev)
{
	struct sim_spi *spi = platform_get_drvdata(pdev);

	if (spi->nine_clocks)
		sim_spi_remove(pdev);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "st7920-sim,spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.driver = {
		.name = "st7920-sim-spi",
		.of_match_table = sim_spi_of_match,
	},
	.probe = sim_spi_probe,
	.remove = sim_spi_remove,
	.shutdown = sim_spi_shutdown,
};
