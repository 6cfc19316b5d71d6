// SPDX-License-Identifier: GPL-2.0-only
/* Loads the fonts and code pages that were found to be needed when characters were looked up. */

#include <linux/jiffies.h>
#include <linux/sched/signal.h>

#include "charset/font_loader.h"
#include "internal.h"

/* A font that was missing is looked for again, but not at every write. */
#define RETRY_JIFFIES	HZ

/* Forget which fonts earlier text needed, and allow a retry of those that failed a while ago. */
static void st7920_begin_loading(struct st7920_screen *screen)
{
	unsigned int font;

	screen->parts.asked = 0;
	if (jiffies - screen->missed_at > RETRY_JIFFIES)
		for (font = 0; font < ST7920_FONTS; font++)
			screen->again |= screen->parts.fonts[font] ? 0 : BIT(font);
}

/* Returns 1 after an attempt to load a part, 0 if none is missed, or -EINTR. */
static int st7920_load_missed(struct st7920_screen *screen, struct device *node)
{
	unsigned long missed = screen->parts.asked & (~screen->parts.tried | screen->again);
	void *loaded;

	if (!missed)
		return 0;

	mutex_unlock(&screen->lock);
	loaded = st7920_load(node, &screen->scene.charset, __ffs(missed));
	mutex_lock(&screen->lock);

	/* If the caller was killed, do not record the font as missing, so that it is retried. */
	if (!loaded && fatal_signal_pending(current))
		return -EINTR;

	st7920_install(&screen->parts, __ffs(missed), loaded);
	screen->again &= ~BIT(__ffs(missed));
	if (!loaded)
		screen->missed_at = jiffies;

	return 1;
}

int st7920_with_fonts(struct st7920_screen *screen, struct device *node,
		      int (*work)(struct st7920_screen *screen, void *data), void *data)
{
	int ret;

	lockdep_assert_held(&screen->load_lock);

	st7920_begin_loading(screen);
	do
		ret = work(screen, data) ?: st7920_load_missed(screen, node);
	while (ret > 0);

	return ret;
}
