/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WINDOW_SCENE_H
#define ST7920_WINDOW_SCENE_H

/* A window's text, picture and settings (its scene). @own is always the panel's own scene. */

#include "layout.h"

/* Return whether @c is narrow or wide, with the fonts of the &st7920_scene that embeds @grid. */
enum st7920_size st7920_scene_size(struct st7920_grid *grid, u32 c);

/* Tell whether @scene shows no text, and no graphics but what the kernel's console drew. */
bool st7920_scene_is_empty(struct st7920_scene *scene);

/*
 * Set up a window's zeroed @scene for the same panel as @own, with default settings. @dots is the
 * buffer for its picture, at one bit for each pixel.
 */
void st7920_scene_init(struct st7920_scene *scene, struct st7920_scene *own, u8 *dots);

/* Empty the text, and give it the whole display in the large or the small font. */
void st7920_scene_set_font(struct st7920_scene *scene, bool small);

/* Show @bytes as the picture if they are a whole PBM of the display's size; else return false. */
bool st7920_scene_take_pbm(struct st7920_scene *scene, const char *bytes, size_t len);

/* Describe a write of text to a window, which always continues what came before. */
static inline struct st7920_write st7920_window_text(const char *utf8, size_t len)
{
	return (struct st7920_write){ .utf8 = utf8, .len = len, .row = -1, .append = true };
}

/* Show the text in place of any picture. Keep the display lit, even if the text is blank. */
void st7920_scene_show_text(struct st7920_scene *scene);

#endif
