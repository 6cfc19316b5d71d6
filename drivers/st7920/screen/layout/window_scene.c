// SPDX-License-Identifier: GPL-2.0-only
/* Sets up a window's content, and parses each write() to the window: as text, or as a PBM. */

#include <linux/container_of.h>
#include <linux/string.h>

#include "window_scene.h"

enum st7920_size st7920_scene_size(struct st7920_grid *grid, u32 c)
{
	struct st7920_scene *scene = container_of(grid, struct st7920_scene, text.grid);

	return st7920_symbol_size(scene->layout->lookup(&scene->charset, c), scene->layout->wide);
}

bool st7920_scene_is_empty(struct st7920_scene *scene)
{
	if (scene->mode != ST7920_MODE_GRAPHICS && !st7920_text_is_blank(&scene->text))
		return false;

	return !scene->picture.shown || scene->mode == ST7920_MODE_TEXT ||
	       st7920_picture_is_blank(&scene->picture);
}

void st7920_scene_init(struct st7920_scene *scene, struct st7920_scene *own, u8 *dots)
{
	scene->layout = own->layout;
	scene->charset = own->charset;
	scene->glyphs = own->glyphs;
	scene->chips = own->chips;
	scene->one_line = own->one_line;
	scene->shifts = own->shifts;
	scene->uses_all_slots = true;
	scene->text.grid = own->text.grid;
	scene->picture = (struct st7920_picture){
		.width = own->picture.width,
		.height = own->picture.height,
		.rotation = own->picture.rotation,
		.pitch = own->picture.pitch,
		.dots = dots,
	};

	st7920_scene_set_font(scene, false);
}

void st7920_scene_set_font(struct st7920_scene *scene, bool small)
{
	unsigned int columns = scene->text.grid.columns, rows = scene->text.grid.rows;

	if (scene->layout->graphics) {
		scene->charset.small = small;
		columns = scene->picture.width / st7920_cell_width(scene);
		rows = scene->picture.height / st7920_cell_height(scene);
	}
	st7920_text_reset(&scene->text, columns, rows);
}

bool st7920_scene_take_pbm(struct st7920_scene *scene, const char *bytes, size_t len)
{
	unsigned int width = st7920_picture_across(&scene->picture);
	unsigned int height = st7920_picture_down(&scene->picture);
	char header[ST7920_PBM_HEADER];
	size_t header_len = st7920_pbm_header(header, width, height);

	if (!scene->layout->graphics || len != header_len + DIV_ROUND_UP(width, 8) * height ||
	    memcmp(bytes, header, header_len))
		return false;

	if (!scene->picture.shown)
		st7920_scene_set_font(scene, false);
	st7920_writers_forget(&scene->text.writers);
	st7920_picture_load(&scene->picture, (const u8 *)bytes + header_len);
	scene->picture.shown = true;

	return true;
}

void st7920_scene_show_text(struct st7920_scene *scene)
{
	scene->picture.shown = false;
	scene->text.awake = true;
}
