// SPDX-License-Identifier: GPL-2.0-only
/* Loads the fonts and code pages that were found to be needed when characters were looked up. */

#include <linux/jiffies.h>
#include <linux/sched/signal.h>

#include "charset/font_loader.h"
#include "internal.h"

/* A font that was missing is looked for again, but not at every write. */
#define RETRY_JIFFIES	HZ

void st7920_screen_begin_loading(struct st7920_screen *screen)
{
	struct st7920_charset *charset = &screen->scene.charset;
	unsigned int font;

	charset->asked = 0;
	if (jiffies - screen->missed_at > RETRY_JIFFIES)
		for (font = 0; font < ST7920_FONTS; font++)
			screen->again |= charset->fonts[font] ? 0 : BIT(font);
}

int st7920_screen_load(struct st7920_screen *screen, struct device *node)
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

	/* If the caller was killed, do not record the font as missing, so that it is retried. */
	if (!loaded && fatal_signal_pending(current))
		return -EINTR;

	st7920_install(charset, __ffs(missed), loaded);
	screen->again &= ~BIT(__ffs(missed));
	if (!loaded)
		screen->missed_at = jiffies;

	return 1;
}
