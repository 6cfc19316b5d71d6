/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PARAMETERS_H
#define CTL_PARAMETERS_H

#include "boot/config/overlay_line.h"

#define SPI_BUSES	"^spi[0-9]-[0-9](=|$)"
#define SPI_ONLY	SPI_BUSES "|^(speed|cs_setup_ns|cs_pin|other_cs_pin|single_cs)(=|$)"

/*
 * Add the parameters of @given to @overlay, and remove any of @overlay's that conflict with them.
 * @fdt is the compiled overlay. Return NULL, or a message about a bad parameter.
 */
char *parameters_add(struct overlay *overlay, const struct overlay *given, const void *fdt);

/*
 * Set in @overlay the pin function and PWM channel that a backlight on @gpio needs, if they differ
 * from the current @function and @channel. Return NULL, or a message if @gpio has no PWM or if the
 * user's parameters, @given, have a wrong value.
 */
char *parameters_suit_pwm(struct overlay *overlay, const struct overlay *given, int gpio,
			  guint32 function, guint32 channel);

#endif
