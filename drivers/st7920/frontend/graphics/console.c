// SPDX-License-Identifier: GPL-2.0-only
/*
 * The console's colours. No threshold separates every pair, so the lighter
 * of a character's two colours is drawn as white and the darker as black.
 */

#include <linux/string.h>
#include <linux/vt_kern.h>

#include "console.h"
#include "pixels.h"

#define GREY	7

enum { BLACK = ST7920_CONSOLE_COLOURS, WHITE };

static u8 st7920_colour_luma(const struct fb_cmap *cmap, u32 colour)
{
	return st7920_luma(cmap->red[colour] >> 8, cmap->green[colour] >> 8,
			   cmap->blue[colour] >> 8);
}

/*
 * Return WHITE if @colour is lighter than @other, the second colour of its character cell, or else
 * BLACK. If the two are the same, or either is no console colour, return @colour.
 */
static u32 st7920_contrast(const struct fb_info *info, u32 colour, u32 other)
{
	int lighter;

	if (colour == other || max(colour, other) >= min(info->cmap.len, ST7920_CONSOLE_COLOURS))
		return colour;

	lighter = st7920_colour_luma(&info->cmap, colour) - st7920_colour_luma(&info->cmap, other);

	return (lighter ? lighter > 0 : colour > other) ? WHITE : BLACK;
}

/* Return the foreground colour of erased cells, as fbcon passes only their background to a fill. */
static u32 st7920_erase_foreground(void)
{
	const struct vc_data *vc = IS_ENABLED(CONFIG_VT) ? vc_cons[fg_console].d : NULL;

	return vc ? vc->vc_video_erase_char >> (vc->vc_hi_font_mask ? 9 : 8) & 15 : GREY;
}

static void st7920_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct st7920_card *card = st7920_card_of(info);
	struct fb_fillrect fill = *rect;

	fill.color = st7920_contrast(info, rect->color, st7920_erase_foreground());
	WRITE_ONCE(card->console_drew, true);
	card->helper_ops->fb_fillrect(info, &fill);
}

/* Draw characters in black and white. fbcon draws its cursor through here too. */
static void st7920_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct st7920_card *card = st7920_card_of(info);
	struct fb_image run = *image;

	if (image->depth == 1) {
		run.fg_color = st7920_contrast(info, image->fg_color, image->bg_color);
		run.bg_color = st7920_contrast(info, image->bg_color, image->fg_color);
	}
	WRITE_ONCE(card->console_drew, true);
	card->helper_ops->fb_imageblit(info, &run);
}

void st7920_console_init(struct st7920_card *card, struct fb_info *info)
{
	if (info->fix.visual != FB_VISUAL_TRUECOLOR)
		return;

	memcpy(card->palette, info->pseudo_palette, ST7920_CONSOLE_COLOURS * sizeof(u32));
	if (info->var.bits_per_pixel == 16) {
		card->palette[BLACK] = ST7920_CONSOLE_BLACK_RGB565;
		card->palette[WHITE] = ST7920_CONSOLE_WHITE_RGB565;
	} else {
		card->palette[BLACK] = ST7920_CONSOLE_BLACK;
		card->palette[WHITE] = ST7920_CONSOLE_WHITE;
	}
	st7920_replace_table(info->pseudo_palette, card->palette);

	card->fb_ops.fb_fillrect = st7920_console_fillrect;
	card->fb_ops.fb_imageblit = st7920_console_imageblit;
}
