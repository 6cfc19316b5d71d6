// SPDX-License-Identifier: GPL-2.0-only
/* Creates a panel's screen from the device tree or the parameter "size", and releases it. */

#include <linux/device.h>
#include <linux/font.h>
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "../property.h"
#include "charset/font_loader.h"
#include "internal.h"
#include "size_parameter.h"

#define DEFAULT_THRESHOLD	128
#define DEFAULT_STEP_MS		500
#define DEFAULT_PAUSE_MS	1500
#define DEFAULT_MESSAGE_MS	3000

static int st7920_read_rom(struct device *dev, const char * const *names, size_t count,
			   const char *choices, unsigned int *rom)
{
	int ret = 0;

	if (device_property_present(dev, "sitronix,charset"))
		ret = device_property_match_property_string(dev, "sitronix,charset", names, count);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL, "sitronix,charset must be %s\n", choices);

	*rom = ret;

	return 0;
}

static void st7920_picture_free(void *luma)
{
	kfree(luma);
}

/*
 * Allocate the picture. The luma uses plain kcalloc(): its size is often a power of two, and the
 * header that devm_kcalloc() adds would double the allocation.
 */
static int st7920_picture_alloc(struct st7920_picture *picture, struct device *dev)
{
	picture->pitch = round_up(picture->width, 8);
	picture->dots = devm_kcalloc(dev, picture->height, picture->pitch / 8, GFP_KERNEL);
	if (!picture->dots)
		return -ENOMEM;

	picture->luma = kcalloc(picture->height, picture->pitch, GFP_KERNEL);
	if (!picture->luma)
		return -ENOMEM;

	return devm_add_action_or_reset(dev, st7920_picture_free, picture->luma);
}

static int st7920_scene_configure(struct st7920_scene *scene, struct device *dev, bool described)
{
	static const char * const roms[] = { "gb2312", "big5", "none" };
	struct st7920_picture *picture = &scene->picture;
	const struct font_desc *font = NULL;
	int ret;

	picture->width = 128;
	picture->height = 64;
	if (!described && st7920_size_parameter(&picture->width, &picture->height) &&
	    !(picture->width == 128 && picture->height == 64) &&
	    !(picture->width >= 16 && picture->width <= ST7920_MAX_WIDTH && picture->height == 32))
		return dev_err_probe(dev, -EINVAL,
				     "the parameter size must be 128x64, or from 16x32 to 256x32\n");

	ret = st7920_read_number(dev, "sitronix,width", 16, ST7920_MAX_WIDTH, &picture->width);
	if (ret)
		return ret;

	ret = st7920_read_choice(dev, "sitronix,height", 32, 64, 32, &picture->height);
	if (ret)
		return ret;

	ret = st7920_read_choice(dev, "rotation", 0, 270, 90, &picture->rotation);
	if (ret)
		return ret;

	ret = st7920_read_rom(dev, roms, ARRAY_SIZE(roms), "gb2312, big5 or none",
			      &scene->charset.rom);
	if (ret)
		return ret;

	if (scene->chips > 1 && (picture->height != 64 || picture->width <= 128))
		return dev_err_probe(dev, -EINVAL,
				     "two enable-gpios need a panel like 192x64\n");
	if (scene->chips == 1 && picture->height == 64 && picture->width != 128)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,width must be 128 unless sitronix,height is 32, or there are two enable-gpios\n");

	ret = st7920_picture_alloc(picture, dev);
	if (ret)
		return ret;

	scene->shifts = ST7920_LINE_WORDS;
	picture->threshold = DEFAULT_THRESHOLD;
	picture->invert = device_property_read_bool(dev, "sitronix,inverted");
	st7920_text_reset(&scene->text, picture->width / st7920_cell_width(scene),
			  picture->height / st7920_cell_height(scene));

	if (IS_REACHABLE(CONFIG_FONT_SUPPORT))
		font = find_font("VGA8x16");
	scene->charset.vga = font ? font->data : NULL;
	scene->charset.upside_down = picture->rotation == 180;

	return 0;
}

static int st7066_scene_configure(struct st7920_scene *scene, struct device *dev, bool described)
{
	static const char * const roms[] = { "a00", "a02", "cyrillic", "ascii" };
	u32 columns = described ? 0 : 20, rows = described ? 0 : 4;
	int ret;

	if (!described && st7920_size_parameter(&columns, &rows) &&
	    (rows == 3 || rows > 4 || columns < 8 || columns > ST7066_CELLS / max(rows, 2)))
		return dev_err_probe(dev, -EINVAL,
				     "the parameter size must be from 8x1 to 40x1, 8x2 to 40x2 or 8x4 to 20x4\n");

	device_property_read_u32(dev, "display-height-chars", &rows);
	if (rows != 1 && rows != 2 && rows != 4)
		return dev_err_probe(dev, -EINVAL, "display-height-chars must be 1, 2 or 4\n");
	if (scene->chips > 1 && rows != 4)
		return dev_err_probe(dev, -EINVAL, "two enable-gpios need four rows\n");

	scene->one_line = device_property_read_bool(dev, "sitronix,one-line");
	if (scene->one_line && rows != 1)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,one-line needs a character LCD of one row\n");

	ret = st7920_read_number(dev, "display-width-chars", 8,
				 ST7066_CELLS * scene->chips / max(rows, 2), &columns);
	if (ret)
		return ret;

	ret = st7920_read_rom(dev, roms, ARRAY_SIZE(roms), "a00, a02, cyrillic or ascii",
			      &scene->charset.rom);
	if (ret)
		return ret;

	/* Address a one-row LCD as one line, except a 16x1, which is usually wired as 8x2. */
	scene->one_line |= rows == 1 && columns != 16;
	scene->shifts = scene->one_line ? ST7066_CELLS : ST7066_ROW_BYTES;
	st7920_text_reset(&scene->text, columns, rows);

	return 0;
}

static struct st7920_screen *st7920_screen_new(struct device *dev, unsigned int chips,
					       const struct st7920_layout *layout, bool described)
{
	struct st7920_screen *screen = devm_kzalloc(dev, sizeof(*screen), GFP_KERNEL);
	struct st7920_scene *scene;
	int ret;

	if (!screen)
		return ERR_PTR(-ENOMEM);

	scene = &screen->scene;
	scene->charset.parts = &screen->parts;
	scene->glyphs = screen->glyphs;
	scene->chips = chips;
	ret = layout->graphics ? st7920_scene_configure(scene, dev, described) :
				 st7066_scene_configure(scene, dev, described);
	if (ret)
		return ERR_PTR(ret);

	scene->layout = layout;
	screen->shape = (struct st7920_shape){
		.graphics = layout->graphics,
		.one_line = scene->one_line,
		.width = scene->picture.width,
		.height = scene->picture.height,
		.rotation = scene->picture.rotation,
		.glyphs = layout->glyphs,
		.glyph_width = layout->glyph_width,
		.glyph_height = layout->glyph_height,
	};

	return screen;
}

struct st7920_screen *st7920_screen_create(struct device *dev, unsigned int chips, bool described)
{
	return st7920_screen_new(dev, chips, &st7920_layout, described);
}

struct st7920_screen *st7066_screen_create(struct device *dev, unsigned int chips, bool described)
{
	return st7920_screen_new(dev, chips, &st7066_layout, described);
}

/* The works are disabled and not only cancelled, as each can queue the others. */
static void st7920_screen_release(void *data)
{
	struct st7920_screen *screen = data;
	unsigned int depth;

	disable_delayed_work_sync(&screen->marquee);
	disable_delayed_work_sync(&screen->blink);
	disable_delayed_work_sync(&screen->flash);
	disable_delayed_work_sync(&screen->wait_timer);
	disable_delayed_work_sync(&screen->message_timer);
	st7920_unload(&screen->parts);

	st7920_writers_forget(&screen->scene.text.writers);
	st7920_light_free_all(screen);
	st7920_window_free_all(screen);
	for (depth = 0; depth < ARRAY_SIZE(screen->messages); depth++) {
		kfree(screen->messages[depth]);
		st7920_writers_forget(&screen->message_writers[depth]);
	}
}

int st7920_screen_attach(struct st7920_screen *screen, struct st7920_chipset *chipset,
			 struct device *dev)
{
	int ret;

	screen->chipset = chipset;
	screen->missed_at = jiffies;
	screen->scene.text.step_ms = DEFAULT_STEP_MS;
	screen->scene.text.grid.size = st7920_scene_size;
	screen->scene.text.pause_ms = DEFAULT_PAUSE_MS;
	screen->message_ms = DEFAULT_MESSAGE_MS;

	INIT_LIST_HEAD(&screen->stack);
	INIT_LIST_HEAD(&screen->holds.list);
	INIT_DELAYED_WORK(&screen->message_timer, st7920_message_timer);
	st7920_screen_init_timers(screen);

	ret = devm_mutex_init(dev, &screen->lock);
	if (ret)
		return ret;

	ret = devm_mutex_init(dev, &screen->load_lock);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, st7920_screen_release, screen);
}
