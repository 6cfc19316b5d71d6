/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_SIM_H
#define SIM_SIM_H

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "model.h"

#define SIM_LINES	54

enum sim_expander_kind { SIM_NO_EXPANDER, SIM_PCF8574, SIM_MCP23008 };

/* A backpack, whose pins are the lines 0 to 7. */
struct sim_expander {
	enum sim_expander_kind kind;
	u8 pointer;
	u8 registers[11];
};

/* A host's GPIO controller, and the panel that is wired to it. */
struct sim_board {
	struct device *dev;
	struct gpio_chip gpio;
	wait_queue_head_t unstalled;
	u32 write_ns;
	u32 write_sleep_us;
	u32 posted_ns;

	/* Protects all below. GPIOs that do not sleep are also written from timers. */
	spinlock_t lock;
	u64 landed;		/* when the last write reaches the pins */
	struct sim_expander expander;
	unsigned int chips;
	struct sim_panel panels[2];	/* one for each controller */
	struct sim_state *remembered;	/* what the panel is to show at shutdown, or NULL */
};

#define sim_for_each_panel(panel, board) \
	for (panel = (board)->panels; panel < (board)->panels + (board)->chips; panel++)

int sim_board_read(struct sim_board *board);
struct sim_board *sim_board_of(struct device *dev);
void sim_board_set_lines(struct sim_board *board, u64 mask, u64 levels, bool drive, u64 now);
bool sim_board_get_line(struct sim_board *board, unsigned int line, u64 now);
void sim_board_state(struct sim_board *board, struct sim_state *state);
void sim_board_power_up(struct sim_board *board, u64 now);

int sim_clock_init(void);
u64 sim_now(void);
void sim_run_governor(bool run);
bool sim_cpu_is_loaded(void);

int sim_control_init(struct sim_board *board, struct dentry *root);
void sim_overlay_init(struct dentry *root);
extern struct platform_driver sim_spi_driver, sim_i2c_driver, sim_pwm_driver;

/* The CPU time that all panels have taken, which real ones would not. */
extern atomic_t sim_model_ns;

#endif
