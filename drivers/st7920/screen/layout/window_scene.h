/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_WINDOW_SCENE_H
#define ST7920_WINDOW_SCENE_H

/* The scene of a window. In each call, @own is the panel's own scene. */

#include "layout.h"

/* Return whether a character is narrow or wide in the scene that has @grid. */
enum st7920_size st7920_scene_size(struct st7920_grid *grid, u32 c);

/* Tell whether a scene has no text, and no graphics but the console's. */
bool st7920_scene_is_empty(struct st7920_scene *scene);

/* Set up a zeroed @scene for the same panel, with default settings. @dots is for its picture. */
void st7920_scene_init(struct st7920_scene *scene, struct st7920_scene *own, u8 *dots);

/* Empty the text, and give it the whole display in the large or the small font. */
void st7920_scene_set_font(struct st7920_scene *scene, bool small);

/*
 * Copy the fonts and glyphs of @own to @scene, and tell @own which fonts @scene has missed.
 * Call it before and after any work on the text of @scene.
 */
void st7920_scene_share_fonts(struct st7920_scene *scene, struct st7920_scene *own);

/* Show a write that is a whole PBM of the display's size. Returns false for any other. */
bool st7920_scene_take_pbm(struct st7920_scene *scene, const char *bytes, size_t len);

/* Try a write of text, without changing what shows. Fails with -EILSEQ. */
int st7920_scene_try_text(struct st7920_scene *scene, const char *utf8, size_t len);

/* Show the text that has just been tried, in place of any picture. */
void st7920_scene_take_text(struct st7920_scene *scene);

#endif
