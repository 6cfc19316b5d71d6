// SPDX-License-Identifier: GPL-2.0-only
/* Takes text into the screen, and loads the fonts that it needs. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/sched/signal.h>

#include "stage.h"
#include "symbols/font_loader.h"

/* A font that was missing is looked for again, but not at every write. */
#define RETRY_JIFFIES	HZ

/*
 * Loads one part that lookups have missed. Graphics go on meanwhile, as this lets
 * go of the lock. Returns 1 if it has, 0 if none was missed, or -EINTR.
 */
static int st7920_screen_load(struct st7920_screen *screen, struct device *node)
{
	struct st7920_charset *charset = &screen->scene.charset;
	unsigned long missed = charset->asked & (~charset->tried | screen->again);
	void *loaded;

	lockdep_assert_held(&screen->load_lock);
	if (!missed)
		return 0;

	mutex_unlock(&screen->lock);
	loaded = st7920_load(node, charset, __ffs(missed));
	mutex_lock(&screen->lock);

	/* That does not tell that the part is missing, so the next writer tries again. */
	if (!loaded && fatal_signal_pending(current))
		return -EINTR;

	st7920_install(charset, __ffs(missed), loaded);
	screen->again &= ~BIT(__ffs(missed));
	if (!loaded)
		screen->missed_at = jiffies;

	return 1;
}

/* Tries a write, with all that it needs loaded. The caller holds both locks. */
int st7920_screen_draft(struct st7920_screen *screen, struct device *node,
			const struct st7920_piece *piece)
{
	struct st7920_charset *charset = &screen->scene.charset;
	unsigned int font;
	int ret;

	charset->asked = 0;
	if (jiffies - screen->missed_at > RETRY_JIFFIES)
		for (font = 0; font < ST7920_FONTS; font++)
			screen->again |= charset->fonts[font] ? 0 : BIT(font);

	do
		ret = st7920_text_draft(&screen->scene.text, piece) ?:
		      st7920_screen_load(screen, node);
	while (ret > 0);

	return ret;
}

int st7920_screen_write(struct st7920_screen *screen, struct device *node,
			const struct st7920_piece *piece)
{
	int ret;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	ret = st7920_screen_draft(screen, node, piece);
	if (ret || !st7920_text_accept(&screen->scene.text, piece))
		return ret == -ESTALE ? 0 : ret;

	screen->scene.display_off = false;
	screen->scene.odd_rows_off = false;

	/* A row that is drawn whole can need more than its characters did one by one. */
	do
		screen->layout->compose(&screen->scene, screen->wanted);
	while (st7920_screen_load(screen, node) > 0);

	st7920_screen_show(screen);

	return 0;
}

int st7920_screen_set_font(struct st7920_screen *screen, struct device *node, bool small)
{
	struct st7920_scene *scene = &screen->scene;

	guard(mutex)(&screen->load_lock);
	guard(mutex)(&screen->lock);

	if (small == scene->charset.small)
		return 0;

	if (!scene->charset.fonts[ST7920_SMALL_FONT]) {
		/* It may have been installed since the last time. */
		scene->charset.tried &= ~BIT(ST7920_SMALL_FONT);
		while (!st7920_charset_ask(&scene->charset, ST7920_SMALL_FONT))
			if (st7920_screen_load(screen, node) < 0)
				return -EINTR;
		if (!scene->charset.fonts[ST7920_SMALL_FONT])
			return -ENOENT;
	}

	scene->charset.small = small;
	st7920_text_reset(&scene->text, scene->picture.width / st7920_cell_width(scene),
			  scene->picture.height / st7920_cell_height(scene));
	st7920_screen_update(screen);

	/* By the time that it is shown, there is no disk to load a font from. */
	if (screen->farewell)
		st7920_screen_draft(screen, node, &screen->farewell->piece);

	return 0;
}

size_t st7920_screen_read(struct st7920_screen *screen, int row, char *utf8)
{
	struct st7920_text *text = &screen->scene.text;

	BUILD_BUG_ON(ST7920_TEXT_BYTES > PAGE_SIZE);
	guard(mutex)(&screen->lock);

	if (row < 0)
		return st7920_rows_print(&text->grid, text->rows, utf8);

	return st7920_row_print(&text->rows[row], text->rows[row].length, utf8);
}
