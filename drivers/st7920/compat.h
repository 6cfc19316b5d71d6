/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_COMPAT_H
#define ST7920_COMPAT_H

/* Differences between the supported kernels. Those in DRM are in frontend/graphics/drm_compat.h. */

#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/nls.h>
#include <linux/version.h>

#define KERNEL_BEFORE(major, minor) (KERNEL_VERSION(major, minor, 0) > LINUX_VERSION_CODE)

#if KERNEL_BEFORE(6, 12)
#error "st7920 needs Linux 6.12 or later"
#endif

#if KERNEL_BEFORE(6, 13)
#define __visible_const
#else
#define __visible_const const
#endif

#if KERNEL_BEFORE(6, 16)
#define __bin_const
#else
#define __bin_const const
#endif

/* Set a GPIO. Before Linux 6.15, gpiolib cannot report that an expander failed. */
static inline int st7920_set_line(struct gpio_desc *line, int value, bool can_sleep)
{
#if KERNEL_BEFORE(6, 15)
	can_sleep ? gpiod_set_value_cansleep(line, value) : gpiod_set_value(line, value);

	return 0;
#else
	return can_sleep ? gpiod_set_value_cansleep(line, value) : gpiod_set_value(line, value);
#endif
}

#if KERNEL_BEFORE(6, 13)
static inline void st7920_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *timer),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup st7920_hrtimer_setup
#endif

/* A kernel without CONFIG_NLS has no UTF-8 helpers, so the driver then handles only ASCII. */
#if !IS_REACHABLE(CONFIG_NLS)
#define utf8_to_utf32(s, len, c) (-1)
#define utf32_to_utf8(c, s, len) (*(s) = '?', 1)
#define load_nls(name) NULL
#define unload_nls(table) ((void)(table))
#endif

#endif
