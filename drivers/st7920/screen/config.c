// SPDX-License-Identifier: GPL-2.0-only
/* Makes an empty scene for the panel that the device tree describes. */

#include <linux/device.h>
#include <linux/slab.h>

#include "../property.h"
#include "screen.h"

#define DEFAULT_THRESHOLD	128
#define DEFAULT_STEP_MS		500

static void st7920_free(void *memory)
{
	kfree(memory);
}

static int st7920_configure_panel(struct st7920_scene *scene, struct device *dev)
{
	struct st7920_picture *picture = &scene->picture;
	struct st7920_grid *grid = &scene->text.grid;
	int ret;

	picture->width = 128;
	picture->height = 64;
	ret = st7920_read_number(dev, "sitronix,width", 16, ST7920_MAX_WIDTH, &picture->width) ?:
	      st7920_read_choice(dev, "sitronix,height", 32, 64, 32, &picture->height) ?:
	      st7920_read_choice(dev, "rotation", 0, 270, 90, &picture->rotation);
	if (ret)
		return ret;

	if (picture->height == 64 && picture->width != 128)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,width must be 128 unless sitronix,height is 32\n");

	/* Not devm_kcalloc(), whose header would double a power of two. */
	picture->luma = kcalloc(picture->height, picture->width, GFP_KERNEL);
	ret = picture->luma ? devm_add_action_or_reset(dev, st7920_free, picture->luma) : -ENOMEM;
	if (ret)
		return ret;

	picture->threshold = DEFAULT_THRESHOLD;
	picture->invert = device_property_read_bool(dev, "sitronix,inverted");
	grid->columns = picture->width / 8;
	grid->rows = picture->height / 16;
	grid->even_columns = true;

	return st7920_charset_init(&scene->charset, dev, picture->rotation == 180);
}

static int st7920_configure_module(struct st7920_grid *grid, struct device *dev)
{
	return st7920_read_choice(dev, "display-height-chars", 2, 4, 2, &grid->rows) ?:
	       st7920_read_number(dev, "display-width-chars", 8, 2 * ST7066_ROW_BYTES / grid->rows,
				  &grid->columns);
}

int st7920_scene_configure(struct st7920_scene *scene, const struct st7920_layout *layout,
			   struct device *dev)
{
	scene->text.step_ms = DEFAULT_STEP_MS;

	return layout->graphics ? st7920_configure_panel(scene, dev) :
				  st7920_configure_module(&scene->text.grid, dev);
}
