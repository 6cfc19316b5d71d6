// SPDX-License-Identifier: GPL-2.0-only
/* The properties of windows and messages on either controller, for seeded tests and the fuzzer. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "screen/layout/message_pages.h"
#include "properties.h"

struct st7920_font *read_font(unsigned int width, unsigned int height)
{
	static u8 file[1 << 22];
	const char *fault;
	char path[256];
	FILE *input;
	size_t len;

	snprintf(path, sizeof(path), FONTS "/%ux%u.psf", width, height);
	input = fopen(path, "r");
	if (!input)
		abort();

	len = fread(file, 1, sizeof(file), input);
	fclose(input);

	return st7920_font_parse(file, len, width, height, &fault);
}

/* Make the scene of a window on one of several panels, which has all fonts. */
static void start_scene(struct st7920_scene *scene, unsigned int variant)
{
	static const struct { u32 width, height, rotation, chips; } panels[] = {
		{ 128, 64, 0, 1 }, { 128, 64, 90, 1 }, { 128, 64, 180, 1 }, { 122, 32, 270, 1 },
		{ 122, 32, 0, 1 }, { 256, 64, 180, 2 }, { 16, 32, 0, 1 }, { 24, 32, 90, 1 },
		{ 20, 4, 0, 1 }, { 16, 2, 0, 1 }, { 40, 4, 0, 2 }, { 8, 1, 0, 1 },
	};
	static u8 dots[ST7920_MAX_WIDTH * ST7920_MAX_HEIGHT / 8];
	static u16 glyphs[ST7920_MAX_GLYPHS][ST7920_MAX_GLYPH_ROWS];
	static struct st7920_parts parts;
	static struct st7920_scene own = { .charset.parts = &parts, .glyphs = glyphs };
	unsigned int which = variant % (sizeof(panels) / sizeof(*panels));
	u32 width = panels[which].width, height = panels[which].height;
	bool graphics = height > 4;

	if (!parts.tried) {
		parts.fonts[ST7920_NARROW_FONT] = read_font(8, 16);
		parts.fonts[ST7920_WIDE_FONT] = read_font(16, 16);
		parts.fonts[ST7920_SMALL_FONT] = read_font(5, 8);
		parts.tried = ~0UL;
	}

	own.layout = graphics ? &st7920_layout : &st7066_layout;
	own.chips = panels[which].chips;
	own.one_line = height == 1;
	own.shifts = graphics ? 16 : 40 + 40 * own.one_line;
	own.charset.upside_down = panels[which].rotation == 180;
	own.text.grid = (struct st7920_grid){ width, height, st7920_scene_size };
	own.picture = (struct st7920_picture){ };
	if (graphics)
		own.picture = (struct st7920_picture){ width, height, panels[which].rotation,
						       .pitch = (width + 7) / 8 * 8 };

	memset(scene, 0, sizeof(*scene));
	st7920_scene_init(scene, &own, dots);
}

static int write_to(struct st7920_scene *scene, const char *bytes, size_t len)
{
	struct st7920_write write = st7920_window_text(bytes, len);
	int ret;

	if (st7920_scene_take_pbm(scene, bytes, len))
		return 0;

	ret = st7920_text_try_write(&scene->text, &write);
	if (!ret && st7920_text_commit_write(&scene->text, &write))
		st7920_scene_show_text(scene);

	return ret;
}

static bool same_ram(const struct st7920_wanted *a, const struct st7920_wanted *b, int chips)
{
	return !memcmp(a->ram, b->ram, sizeof(a->ram)) &&
	       (chips == 1 || !memcmp(a[1].ram, b[1].ram, sizeof(a->ram)));
}

/* Write a picture made of @bytes, over and over. A snapshot is slow, so few inputs get one. */
static const char *check_picture(struct st7920_scene *scene, const char *bytes, size_t len)
{
	unsigned int width = st7920_picture_across(&scene->picture);
	static struct st7920_wanted wanted[2];
	static struct st7920_pbm written, seen;

	st7920_pbm_start(&written, width, st7920_picture_down(&scene->picture));
	for (size_t at = written.header; at < written.len; at++)
		written.file[at] = bytes[at % len];
	if (write_to(scene, (char *)written.file, written.len))
		return "a whole PBM is taken";

	scene->layout->render(scene, wanted);
	scene->layout->snapshot(scene, wanted, &seen);
	for (size_t at = written.header + written.pitch; at <= written.len; at += written.pitch)
		written.file[at - 1] &= 0xff << (written.pitch * 8 - width);

	return memcmp(seen.file, written.file, written.len) ? "a picture is its snapshot" : NULL;
}

const char *check_window(unsigned int variant, const char *bytes, size_t len)
{
	static struct st7920_wanted before[2], after[2];
	static struct st7920_scene scene;
	const char *broken;
	int ret;

	start_scene(&scene, variant);
	memset(before, 0, sizeof(before));
	memset(after, 0, sizeof(after));
	write_to(&scene, "before", 6);
	if (scene.layout->graphics && len % 32 == 1) {
		broken = check_picture(&scene, bytes, len);
		if (broken)
			return broken;
	}

	scene.layout->render(&scene, before);
	ret = write_to(&scene, bytes, len);
	scene.layout->render(&scene, after);
	if (ret && ret != -EILSEQ)
		return "only EILSEQ refuses a write";
	if (ret && !same_ram(before, after, scene.chips))
		return "a write that is refused changes nothing";

	return after->view.on && after->view.lit ? NULL : "a window is lit";
}

/* Append the words of the page in @scene to @words, each with a space after it. */
static char *add_words(char *words, const struct st7920_scene *scene)
{
	for (unsigned int y = 0; y < scene->text.grid.rows; y++) {
		const struct st7920_row *row = &scene->text.rows[y];

		for (unsigned int i = 0; i <= row->length; i++) {
			u16 c = i < row->length ? row->chars[i] : ' ';

			if (c != ' ' || words[-1] != ' ')
				*words++ = (char)c;
		}
	}
	*words = '\0';

	return words;
}

/* For ASCII without controls: no letter is lost, and only a word longer than a row is cut. */
static const char *check_words(const char *text, size_t len, const char *shown, size_t columns)
{
	for (size_t at = 0, word; at < len; at += word ?: 1) {
		for (word = 0; at + word < len && text[at + word] > ' '; word++)
			continue;

		for (size_t i = 0; i < word; i++) {
			shown += *shown == ' ' && (!i || word > columns);
			if (*shown++ != text[at + i])
				return "a message shows all its words, whole and in order";
		}
	}

	return NULL;
}

const char *check_message(unsigned int variant, const char *text, size_t len)
{
	struct st7920_pages pages = { .utf8 = text, .len = len };
	static struct st7920_wanted wanted[2];
	static struct st7920_scene scene;
	static char shown[1 << 20] = " ";
	char *end = shown + 1;
	bool plain = true;

	if (st7920_count_unfinished(text, len))
		return NULL;

	start_scene(&scene, variant);
	st7920_pages_plan(&pages, &scene);
	if (!pages.boxed)
		scene.layout->render(&scene, wanted);
	else if (len % 8 == 1)
		scene.layout->box(&scene, wanted);

	for (unsigned int page = 1; page <= pages.count; page++) {
		if (page == pages.count ? pages.next : !pages.next)
			return "the first page follows the last";

		end = add_words(end, &scene);
		st7920_pages_turn(&pages, &scene);
	}

	for (size_t at = 0; at < len; at++)
		plain &= text[at] == '\n' ||
			 (text[at] >= ' ' && text[at] <= 'z' && text[at] != '\\');

	/* A row may end after a hyphen between two letters, so such a word need not stay whole. */
	for (size_t at = 1; plain && at + 1 < len; at++)
		plain = text[at] != '-' || !isalpha(text[at - 1]) || !isalpha(text[at + 1]);

	return plain ? check_words(text, len, shown, scene.text.grid.columns) : NULL;
}
