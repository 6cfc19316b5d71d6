// SPDX-License-Identifier: GPL-2.0-only
/* The text layer: takes what is written to it, and moves the marquee. */

#include <linux/cleanup.h>
#include <linux/devm-helpers.h>
#include <linux/fs.h>
#include <linux/jiffies.h>

#include "../bus/bus.h"
#include "../chip/controller.h"
#include "../core.h"
#include "text.h"

#define DEFAULT_STEP_MS	500

static unsigned int st7920_text_width(const struct st7920_grid *grid, u32 c)
{
	const struct st7920 *lcd = container_of_const(grid, struct st7920, text.grid);
	struct st7920_symbol symbol = lcd->chip->lookup(&lcd->charset, c);

	return symbol.source == ST7920_MISSING ? 0 : symbol.width;
}

static void st7920_marquee_arm(struct st7920_text *text, unsigned int row)
{
	if (text->step_ms && st7920_row_steps(&text->grid, &text->rows[row]))
		queue_delayed_work(system_freezable_wq, &text->marquee,
				   msecs_to_jiffies(text->step_ms));
}

static void st7920_marquee_step(struct work_struct *work)
{
	struct st7920 *lcd = container_of(work, struct st7920, text.marquee.work);
	struct st7920_text *text = &lcd->text;
	unsigned int row, steps;

	guard(mutex)(&lcd->lock);

	for (row = 0; row < text->grid.rows; row++) {
		steps = text->step_ms ? st7920_row_steps(&text->grid, &text->rows[row]) : 0;
		text->steps[row] = steps ? (text->steps[row] + 1) % steps : 0;
		st7920_marquee_arm(text, row);
	}

	st7920_update(lcd);
}

static void st7920_text_set_row(struct st7920_text *text, unsigned int row,
				const struct st7920_row *new)
{
	/* A script that keeps rewriting a long status line must not keep restarting it. */
	if (st7920_row_steps(&text->grid, new) != st7920_row_steps(&text->grid, &text->rows[row]))
		text->steps[row] = 0;

	text->rows[row] = *new;
	st7920_marquee_arm(text, row);
}

/**
 * st7920_text_write() - replace or continue the whole screen
 * @lcd: the panel
 * @file: the open file that is written to
 * @offset: where in it
 * @utf8: a piece of text
 * @len: its length
 *
 * Return: 0, or -EILSEQ.
 */
int st7920_text_write(struct st7920 *lcd, const struct file *file, loff_t offset,
		      const char *utf8, size_t len)
{
	bool append = file->f_flags & O_APPEND;
	struct st7920_text *text = &lcd->text;
	struct st7920_page *page = &text->page;
	unsigned int row;
	int ret;

	st7920_charset_prepare(&lcd->charset, utf8, len);

	guard(mutex)(&lcd->lock);

	if (!offset && !append)
		st7920_page_start(&text->draft);
	else if (file == text->writer || append)
		text->draft = *page;
	else
		return 0;	/* A later writer has replaced this one's screen. */

	/* Half a character from another file must not spoil what is appended. */
	if (!offset)
		text->draft.pen.decoder = (struct st7920_decoder){ };

	ret = st7920_page_write(&text->grid, &text->draft, utf8, len);
	if (ret)
		return ret;

	*page = text->draft;
	text->writer = file;

	/* Until its last character is whole, this may yet turn out to be Latin-1. */
	if (page->pen.decoder.len || !page->changed)
		return 0;

	for (row = 0; row < text->grid.rows; row++)
		if (page->changed & BIT(row))
			st7920_text_set_row(text, row, &page->rows[row]);

	page->changed = 0;
	st7920_update(lcd);

	return 0;
}

/**
 * st7920_text_write_row() - replace one row
 * @lcd: the panel
 * @row: which
 * @utf8: a line of text
 * @len: its length
 *
 * Return: 0, or an error of st7920_row_parse().
 */
int st7920_text_write_row(struct st7920 *lcd, unsigned int row, const char *utf8, size_t len)
{
	struct st7920_text *text = &lcd->text;
	int ret;

	st7920_charset_prepare(&lcd->charset, utf8, len);

	guard(mutex)(&lcd->lock);

	ret = st7920_row_parse(&text->grid, text->draft.rows, utf8, len);
	if (ret)
		return ret;

	st7920_text_set_row(text, row, text->draft.rows);
	st7920_update(lcd);

	return 0;
}

/**
 * st7920_text_pace_changed() - take up a new &st7920_text.step_ms at once
 * @text: the text layer of a locked panel
 */
void st7920_text_pace_changed(struct st7920_text *text)
{
	unsigned int row;

	cancel_delayed_work(&text->marquee);

	for (row = 0; row < text->grid.rows; row++) {
		if (!text->step_ms)
			text->steps[row] = 0;
		st7920_marquee_arm(text, row);
	}
}

/**
 * st7920_text_cells() - tell what a row shows now
 * @text: the text layer
 * @row: which
 * @cells: as for st7920_row_place()
 */
void st7920_text_cells(const struct st7920_text *text, unsigned int row, u16 *cells)
{
	st7920_row_place(&text->grid, &text->rows[row], text->steps[row], cells);
}

/**
 * st7920_text_shows() - tell whether the text layer has anything to show
 * @text: the text layer
 *
 * Return: true if so.
 */
bool st7920_text_shows(const struct st7920_text *text)
{
	unsigned int row;

	for (row = 0; row < text->grid.rows; row++)
		if (text->rows[row].length)
			return true;

	return text->reversed || text->cursor;
}

/**
 * st7920_text_init() - set up an empty text layer
 * @lcd: a panel whose geometry is known
 *
 * Return: 0, or a negative error code.
 */
int st7920_text_init(struct st7920 *lcd)
{
	lcd->text.grid.width = st7920_text_width;
	lcd->text.step_ms = DEFAULT_STEP_MS;

	return devm_delayed_work_autocancel(lcd->bus->dev, &lcd->text.marquee, st7920_marquee_step);
}
