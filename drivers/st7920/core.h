/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CORE_H
#define ST7920_CORE_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "screen/charset.h"
#include "screen/picture.h"
#include "chip/power.h"
#include "chip/repair.h"
#include "chip/chip.h"
#include "screen/text.h"
#include "chip/worker.h"

struct device;
struct st7920_bus;
struct st7920_chip;

enum st7920_mode {
	ST7920_MODE_OVERLAY,
	ST7920_MODE_XOR,
	ST7920_MODE_TEXT,
	ST7920_MODE_GRAPHICS,
};

/**
 * struct st7920 - one panel
 * @bus: how it is reached
 * @chip: its controller
 * @width: in dots, as the glass is scanned; 0 on a character module
 * @height: likewise
 * @rotation: degrees by which it is mounted turned counter-clockwise
 * @charset: the characters that it can show
 * @lock: see below
 * @mode: an &enum st7920_mode: how the two layers mix
 * @picture: the graphics layer
 * @text: the text layer
 * @wanted: the two layers as the chip should hold them
 * @sent: what it does hold; belongs to the owner of the bus
 * @worker: see there
 * @repair: see there
 * @power: see there
 */
struct st7920 {
	struct st7920_bus *bus;
	const struct st7920_chip *chip;
	u32 width;
	u32 height;
	u32 rotation;
	struct st7920_charset charset;

	/* Protects @mode, @picture, @text and @wanted. Never held while using the bus. */
	struct mutex lock;
	unsigned int mode;
	struct st7920_picture picture;
	struct st7920_text text;
	struct st7920_wanted wanted;

	struct st7920_sent sent;
	struct st7920_worker worker;
	struct st7920_repair repair;
	struct st7920_power power;
};

extern struct spi_driver st7920_serial_driver;
extern struct platform_driver st7920_parallel_driver;
extern const struct dev_pm_ops st7920_pm_ops;

int st7920_probe(struct st7920_bus *bus, const struct st7920_chip *chip);
void st7920_shutdown(struct device *dev);
void st7920_update(struct st7920 *lcd);

#endif
