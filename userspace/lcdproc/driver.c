// SPDX-License-Identifier: GPL-2.0-only
/* A driver for LCDd, the server of LCDproc. It turns LCDd's drawing calls into a frame of cells. */

#include <errno.h>
#include <string.h>
#include <strings.h>

#include "display.h"
#include "encoding.h"
#include "lcdd.h"
#include "shared/big_digits.h"
#include "shared/knob_devices.h"

#define SECTION		"st7920"
#define BIG_COLON	10
#define POLLS_A_SECOND	32	/* how often LCDd asks for a key */

/* The values that LCDd passes for two of its cursor types. */
#define LCDD_CURSOR_OFF		0
#define LCDD_CURSOR_UNDER	5

const char *api_version = "0.5", *symbol_prefix = "st7920_";
int stay_in_foreground, supports_multiple;

static struct display display;
static struct frame frame;
static struct place places[MOST_ROWS][MOST_COLUMNS];
static struct knob knob;
static bool opened;

static bool read_encoding(void)
{
	const char *name = config_get_string(SECTION, "Encoding", 0, "auto");

	/* Refuse an empty encoding name, which iconv would take as ASCII. */
	if (*name && encoding_set(name))
		return true;

	report(REPORT_ERROR,
	       "st7920: Encoding must be auto, ROM or a name that 'iconv -l' lists, not '%s'",
	       name);

	return false;
}

/*
 * Open the knob's input devices. It is an error if one named by Input in LCDd.conf cannot be
 * opened, but only a warning for one that was found automatically.
 */
static bool open_knob(void)
{
	const char *path;
	char failed[KNOB_NAME];

	if (!knob_open(&knob))
		return false;

	for (int i = 0; (path = config_get_string(SECTION, "Input", i, NULL)); i++) {
		if (!knob_add(&knob, path)) {
			report(REPORT_ERROR, "st7920: cannot take the Input %s: %s", path,
			       strerror(errno));
			knob_close(&knob);
			return false;
		}
	}
	if (config_get_string(SECTION, "Input", 0, NULL))
		return true;

	if (!knob_add_overlays(&knob, failed))
		report(REPORT_WARNING, "st7920: cannot take the knob %s: %s", failed,
		       strerror(errno));
	if (knob_several(&knob))
		report(REPORT_WARNING, "st7920: taking the knobs %s; choose one with Input",
		       knob_several(&knob));

	return true;
}

int st7920_init(void *driver)
{
	const char *font = config_get_string(SECTION, "Font", 0, "small");
	bool large = !strcasecmp(font, "large");

	if (!large && strcasecmp(font, "small")) {
		report(REPORT_ERROR, "st7920: Font must be small or large, not '%s'", font);
		return -1;
	}
	if (!read_encoding())
		return -1;
	if (!opened && !open_knob())
		return -1;
	if (!opened && !display_open(&display, config_get_string(SECTION, "Panel", 0, "lcd0"),
				     large ? "large" : "small")) {
		knob_close(&knob);
		return -1;
	}

	opened = true;
	display.known = false;
	frame.lit = true;
	st7920_clear(driver);

	return 0;
}

/* Leave the backlight on for the next program. Files stay open, for a restart after SIGHUP. */
void st7920_close(void *driver)
{
	frame.lit = true;
	frame.cursor = CURSOR_OFF;
	display_show(&display, &frame);
}

int st7920_width(void *driver)
{
	return display.columns;
}

int st7920_height(void *driver)
{
	return display.rows;
}

int st7920_cellwidth(void *driver)
{
	return display.large ? 8 : 5;
}

/*
 * Return the cell height in pixels as 8, even for the large font, which is 16 pixels tall. In that
 * font a vertical bar therefore grows by two pixels at a time.
 */
int st7920_cellheight(void *driver)
{
	return 8;
}

const char *st7920_get_info(void *driver)
{
	return "A panel of the st7920 kernel driver";
}

void st7920_clear(void *driver)
{
	for (int row = 0; row < MOST_ROWS; row++)
		wmemset(frame.cells[row], L' ', MOST_COLUMNS);
	frame.cursor = CURSOR_OFF;
}

void st7920_flush(void *driver)
{
	display_show(&display, &frame);
}

static bool is_on_panel(int x, int y)
{
	return x >= 1 && x <= display.columns && y >= 1 && y <= display.rows;
}

static void put(int x, int y, wchar_t c)
{
	if (is_on_panel(x, y))
		frame.cells[y - 1][x - 1] = c;
}

void st7920_string(void *driver, int x, int y, const char *string)
{
	struct place outside = { 0 };
	struct place *place = is_on_panel(x, y) ? &places[y - 1][x - 1] : &outside;
	wchar_t cells[MOST_COLUMNS];
	int count = encoding_decode(string, place, display.graphics, cells);

	for (int i = 0; i < count; i++)
		put(x + i, y, cells[i]);
}

void st7920_chr(void *driver, int x, int y, char c)
{
	const char string[] = { c, '\0' };

	st7920_string(driver, x, y, string);
}

/*
 * Draw a bar that fills @promille thousandths of @len cells, in the direction @dx, @dy. @parts has
 * the characters for one cell of it, from nearly empty to full.
 */
static void put_bar(int x, int y, int dx, int dy, int len, int promille, const wchar_t *parts)
{
	int steps = (int)wcslen(parts);
	long left = ((long)len * steps * promille + 500) / 1000;

	for (int i = 0; i < len && i < MOST_COLUMNS && left > 0; i++, left -= steps)
		put(x + i * dx, y + i * dy, parts[(left < steps ? left : steps) - 1]);
}

void st7920_hbar(void *driver, int x, int y, int len, int promille, int options)
{
	put_bar(x, y, 1, 0, len, promille, display.bar);
}

void st7920_vbar(void *driver, int x, int y, int len, int promille, int options)
{
	put_bar(x, y, 0, -1, len, promille, L"▁▂▃▄▅▆▇█");
}

/*
 * Draw a digit or colon several rows tall. LCDd's clients put such digits three columns apart, so
 * use shapes that leave a gap within those three columns.
 */
void st7920_num(void *driver, int x, int number)
{
	int height = display.rows >= 4 ? 4 : display.rows >= 2 ? 2 : 1;
	wchar_t c = number == BIG_COLON ? L':' : L'0' + number;
	const wchar_t plain[] = { c, 0 };

	if (number < 0 || number > BIG_COLON)
		return;

	for (int row = 0; row < height; row++) {
		const wchar_t *cells = big_digit_spaced(c, height, row) ?: plain;
		int y = (display.rows - height) / 2 + row + 1;

		/*
		 * In the large font "⚌" is two cells wide, so draw the similar kana "ﾆ", which
		 * takes one.
		 */
		for (int i = 0; cells[i]; i++)
			put(x + i, y, display.large && cells[i] == L'⚌' ? L'ﾆ' : cells[i]);
	}
}

int st7920_icon(void *driver, int x, int y, int icon)
{
	/*
	 * The characters that draw LCDd's icons, numbered from @first up, in the small font and in
	 * the large one. @large has substitutes for characters that would be two cells wide.
	 */
	static const struct {
		int first;
		const wchar_t *small, *large;
	} groups[] = {
		{ 0x100, L"█", L"█" },
		{ 0x108, L"♡♥", L"♡♥" },
		{ 0x110, L"↑↓←→", L"↑↓←→" },
		{ 0x120, L"☐☑▒", L"□■▒" },
		{ 0x128, L"▶◀", L"▶◀" },
		{ 0x130, L"…", L"…" },
		{ 0x200, L"■⏸▶◀⏩⏪⏭⏮●", L"■‖▶◀»«⇥⇤●" },
	};

	for (size_t i = 0; i < sizeof(groups) / sizeof(*groups); i++) {
		if (icon >= groups[i].first &&
		    icon - groups[i].first < (int)wcslen(groups[i].small)) {
			put(x, y,
			    (display.large ? groups[i].large :
					     groups[i].small)[icon - groups[i].first]);
			return 0;
		}
	}

	return -1;
}

void st7920_cursor(void *driver, int x, int y, int type)
{
	if (type == LCDD_CURSOR_OFF || !is_on_panel(x, y))
		return;

	frame.cursor = type == LCDD_CURSOR_UNDER ? CURSOR_UNDERLINE : CURSOR_BLINK;
	frame.cursor_row = y - 1;
	frame.cursor_column = x - 1;
}

void st7920_backlight(void *driver, int on)
{
	frame.lit = !!on;
}

/* Have the knob, but not while a window hides LCDd's text: that may be a menu, which needs it. */
static void share_knob(void)
{
	static int refusals;

	if (display_is_hidden(&display))
		knob_let_go(&knob);
	else if (knob_grab(&knob))
		refusals = 0;
	else if (refusals < POLLS_A_SECOND && ++refusals == POLLS_A_SECOND)
		report(REPORT_WARNING, "st7920: another program has the knob; waiting for it");
}

const char *st7920_get_key(void *driver)
{
	enum knob_key key;

	if (knob.count)
		share_knob();

	do
		key = knob_read(&knob);
	while (key && !(knob.grabbed_us && knob.began_us >= knob.grabbed_us));

	return knob_key_names[key].in_lcdd;
}
