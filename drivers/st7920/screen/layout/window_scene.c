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

	st7920_scene_share_fonts(scene, own);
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

void st7920_scene_share_fonts(struct st7920_scene *scene, struct st7920_scene *own)
{
	bool small = scene->charset.small;

	own->charset.asked |= scene->charset.asked;
	scene->charset = own->charset;
	scene->charset.small = small;
	scene->charset.asked = 0;
	memcpy(scene->text.glyphs, own->text.glyphs, sizeof(scene->text.glyphs));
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

	if (scene->text.writer)
		st7920_scene_set_font(scene, false);
	st7920_picture_load(&scene->picture, (const u8 *)bytes + header_len);
	scene->picture.shown = true;

	return true;
}

/* Successive writes to a window continue its text, as they do for the sysfs attribute "text". */
int st7920_scene_try_text(struct st7920_scene *scene, const char *utf8, size_t len)
{
	const struct st7920_write write = {
		.utf8 = utf8,
		.len = len,
		.row = -1,
		.writer = scene,
		.first = !scene->text.writer,
	};

	return st7920_text_try_write(&scene->text, &write);
}

void st7920_scene_take_text(struct st7920_scene *scene)
{
	const struct st7920_write write = { .row = -1, .writer = scene };

	if (st7920_text_commit_write(&scene->text, &write))
		scene->picture.shown = false;

	/* Keep the display and the backlight on, even if the window is blank. */
	scene->text.awake = true;
}
