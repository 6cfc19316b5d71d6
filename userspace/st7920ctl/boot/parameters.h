/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PARAMETERS_H
#define CTL_PARAMETERS_H

#include "boot/config/overlay_line.h"

#define SPI_BUSES	"^spi[0-9]-[0-9](=|$)"
#define SPI_ONLY	SPI_BUSES "|^(speed|cs_setup_ns|cs_pin|other_cs_pin|single_cs)(=|$)"

/*
 * Adds the parameters of @given to @overlay, in the place of any that they rule out. @fdt is the
 * overlay's. Returns NULL, or what is wrong with one of them.
 */
char *parameters_add(struct overlay *overlay, const struct overlay *given, const void *fdt);

/* Gives a PWM backlight the function and channel of its pin; those in @given have to be right. */
char *parameters_suit_pwm(struct overlay *overlay, const struct overlay *given, int gpio,
			  guint32 function, guint32 channel);

#endif
