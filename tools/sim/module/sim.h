/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_SIM_H
#define SIM_SIM_H

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "model.h"

/* A host's GPIO controller, and the panel that is wired to it. */
struct sim_board {
	struct device *dev;
	struct gpio_chip gpio;
	wait_queue_head_t unstalled;
	u32 write_ns;
	u32 write_sleep_us;
	u32 posted_ns;

	/* Protects all below. */
	spinlock_t lock;
	u64 landed;		/* when the last write reaches the pins */
	struct sim_panel panel;
};

int sim_control_init(struct sim_board *board, struct dentry *root);
extern struct platform_driver sim_spi_driver;

/* The CPU time that all panels have taken, which real ones would not. */
extern atomic_t sim_model_ns;

#endif
