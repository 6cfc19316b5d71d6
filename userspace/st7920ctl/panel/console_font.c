// SPDX-License-Identifier: GPL-2.0-only
/*
 * Loads a font into a Linux console. A console holds only 512 glyphs, a third of those in the
 * driver's 5x8 font, so this chooses which to load.
 */

#include <linux/kd.h>
#include <string.h>
#include <sys/ioctl.h>

#include "panel/console_font.h"
#include "util/file.h"
#include "util/match.h"

/*
 * How many glyphs a console font holds. Using over 256 leaves fbcon with 16 text colours and 8
 * background colours.
 */
#define SLOTS		512
#define SLOT_BYTES	32

/* Make a list of character ranges from a string that has the first and last character of each. */
#define RANGES(text)	((const gunichar2 *)u"" text)

static const gunichar2 * const always[] = {
	RANGES("\ufffd\ufffd\u00a0ÿ€€‐―‘„†•……‹›"),
	RANGES("←↓№№™™−−≠≠≤≥ππ"),
	RANGES("──││┌┌┐┐└└┘┘├├┤┤┬┬┴┴┼┼"),
	RANGES("═║╔╔╗╗╚╚╝╝╠╠╣╣╦╦╩╩╬╬"),
	RANGES("▀█▌▌▐▓■■▮▮▲▲▶▶▼▼◀◀◆◆○○●●⎺⎽"),
};

/* The alphabets that get priority in the console's font if the user's language needs them. */
static const struct {
	const char *languages;
	const gunichar2 *ranges;
} alphabets[] = {
	{ "vi", RANGES("ĂăĐđĨĩŨũƠơƯưẠỹ") },
	{ "he|iw|yi", RANGES("\u05d0\u05f4") },
	{ "el", RANGES("΄ώ") },
	{ "ab|ba|ce|cv|kk|ky|mhr|mn|os|sah|tg|tt|uz", RANGES("ЀџҐӹ") },
	{ "az|ha|ig|ff|ln|yo", RANGES("ƏƏəəĀſƀɏḀỹ") },
};

/* The ranges of characters that are loaded last, while the console's font still has room. */
static const gunichar2 * const then[] = {
	RANGES("ЀџҐґĀſȘț΄ώ"),
	RANGES("✓✓✗✗─▟\u05d0\u05eaĀ\ufffc"),
};

struct selection {
	const struct sized_font *font;
	guint8 slots[SLOTS][SLOT_BYTES];
	int used;
	GArray *map;		/* of struct unipair */
	GHashTable *seen;
};

/*
 * Add character @c to the console's font, if there is room. Characters that look the same, as
 * letters of different alphabets often do, share one glyph slot.
 */
static void add(struct selection *console, gunichar c)
{
	/* whiptail draws scroll bars with U+25AE. Reuse the full block for it, to save a glyph. */
	const guint8 *glyph = st7920_font_glyph(console->font->glyphs, c == u'▮' ? u'█' : c);
	struct unipair pair = { (unsigned short)c, 0 };

	if (!glyph || !g_hash_table_add(console->seen, GUINT_TO_POINTER(c)))
		return;

	/*
	 * Look for the same glyph in the font so far. Its positions fill from 32 (space) up, and 0
	 * to 31 last.
	 */
	for (pair.fontpos = ' '; pair.fontpos < ' ' + console->used; pair.fontpos++)
		if (!memcmp(console->slots[pair.fontpos % SLOTS], glyph, console->font->height))
			break;

	if (pair.fontpos == ' ' + console->used) {
		if (console->used == SLOTS)
			return;
		console->used++;
	}
	pair.fontpos %= SLOTS;
	memcpy(console->slots[pair.fontpos], glyph, console->font->height);
	g_array_append_val(console->map, pair);
}

static void add_ranges(struct selection *console, const gunichar2 *ranges)
{
	for (; *ranges; ranges += 2)
		for (gunichar c = ranges[0]; c <= ranges[1]; c++)
			add(console, c);
}

/* Tell whether the user's locale, or the system's, is for one of @languages. */
static bool speaks(const char *languages)
{
	g_autofree char *own = g_strjoinv("=", (char **)g_get_language_names());
	g_autofree char *debian = read_file("/etc/default", "locale");
	g_autofree char *systemd = read_file("/etc", "locale.conf");
	g_autofree char *all = g_strdup_printf("=%s\n%s\n%s", own, debian ?: "", systemd ?: "");
	g_autofree char *pattern = g_strdup_printf("(?m)^[^#\\n]*[=:\"](%s)(_|\\b)", languages);

	return matches(pattern, all);
}

static bool set_map(int tty, GArray *map, GError **error)
{
	struct unimapdesc table = { (unsigned short)map->len, (void *)map->data };
	struct unimapinit advice = { 0 };

	return (!ioctl(tty, PIO_UNIMAPCLR, &advice) && !ioctl(tty, PIO_UNIMAP, &table)) ||
	       fail_errno(error, "cannot tell the console which characters its font has");
}

bool console_set_font(int tty, const struct sized_font *font, GError **error)
{
	g_autoptr(GArray) map = g_array_new(FALSE, FALSE, sizeof(struct unipair));
	g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
	struct selection console = { .font = font, .map = map, .seen = seen };
	struct console_font_op op = { KD_FONT_OP_SET, 0, font->width, font->height, SLOTS,
				      *console.slots };

	/*
	 * Put each ASCII glyph at the font position of its own code, as text that is already on the
	 * console is stored as font positions.
	 */
	for (struct unipair pair = { ' ', ' ' }; pair.unicode <= '~';
	     pair.fontpos = ++pair.unicode) {
		const guint8 *glyph = st7920_font_glyph(font->glyphs, pair.unicode);

		if (glyph)
			memcpy(console.slots[pair.fontpos], glyph, font->height);
		g_array_append_val(map, pair);
		console.used++;
	}

	for (size_t i = 0; i < G_N_ELEMENTS(always); i++)
		add_ranges(&console, always[i]);
	for (size_t i = 0; i < G_N_ELEMENTS(alphabets); i++)
		if (speaks(alphabets[i].languages))
			add_ranges(&console, alphabets[i].ranges);
	for (size_t i = 0; i < G_N_ELEMENTS(then); i++)
		add_ranges(&console, then[i]);

	if (ioctl(tty, KDFONTOP, &op))
		return fail_errno(error, "cannot set the console's font");

	return set_map(tty, map, error);
}

/*
 * Restoring the kernel's default font does not restore the console's map from Unicode to glyphs. So
 * build that map here: the kernel's fonts are in the order of code page 437.
 */
bool console_reset_font(int tty, GError **error)
{
	g_autoptr(GArray) map = g_array_new(FALSE, FALSE, sizeof(struct unipair));
	struct console_font_op op = { .op = KD_FONT_OP_SET_DEFAULT };
	struct unipair pair = { 0xfffd, 0xfe };

	if (ioctl(tty, KDFONTOP, &op))
		return true;

	g_array_append_val(map, pair);
	for (pair.fontpos = ' '; pair.fontpos <= 0xff; pair.fontpos++) {
		char code = (char)pair.fontpos;
		g_autofree char *utf8 = g_convert(&code, 1, "UTF-8", "CP437", NULL, NULL, NULL);

		pair.unicode = utf8 ? g_utf8_get_char(utf8) : pair.fontpos;
		if (utf8 || pair.fontpos < 0x80)
			g_array_append_val(map, pair);
	}

	return set_map(tty, map, error);
}
