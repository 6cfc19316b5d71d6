/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_PROPERTY_H
#define ST7920_PROPERTY_H

/* Reading device properties with a range check and an error message. */

#include <linux/device.h>
#include <linux/property.h>

/*
 * Read a property that must be one of @min, @min + @step and so on up to @max. If the property
 * is absent, *@value is its default; a default out of range makes the property required.
 */
static inline int st7920_read_choice(struct device *dev, const char *name, u32 min, u32 max,
				     u32 step, u32 *value)
{
	bool bad = device_property_present(dev, name) && device_property_read_u32(dev, name, value);

	if (!bad && *value >= min && *value <= max && !((*value - min) % step))
		return 0;
	if (step == 1)
		return dev_err_probe(dev, -EINVAL, "%s must be from %u to %u\n", name, min, max);
	if (min + step == max)
		return dev_err_probe(dev, -EINVAL, "%s must be %u or %u\n", name, min, max);

	return dev_err_probe(dev, -EINVAL, "%s must be from %u to %u in steps of %u\n",
			     name, min, max, step);
}

/* Read a property that must be from @min to @max. *@value holds the default. */
static inline int st7920_read_number(struct device *dev, const char *name, u32 min, u32 max,
				     u32 *value)
{
	return st7920_read_choice(dev, name, min, max, 1, value);
}

#endif
