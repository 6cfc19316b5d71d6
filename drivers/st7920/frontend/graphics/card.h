/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_CARD_H
#define ST7920_CARD_H

/* The state that the DRM, fbdev and console code share. */

#include <linux/fb.h>

#include <drm/drm_device.h>
#include <drm/drm_fb_helper.h>

#include "drm_compat.h"

#define ST7920_CONSOLE_COLOURS	16U

/*
 * The driver's DRM device, with its fbdev state. It keeps a pointer to the fb_ops of DRM's fbdev
 * helper in order to call them, as those functions are not exported.
 */
struct st7920_card {
	struct drm_device drm;
	struct drm_fb_helper *helper;	/* NULL if there is no framebuffer */
	const struct fb_ops *helper_ops;
	struct fb_ops fb_ops;
	struct work_struct blanked;	/* runs after the framebuffer is blanked or unblanked */
	bool console_drew;		/* set before fbcon first draws */
	u32 palette[ST7920_CONSOLE_COLOURS + 2];	/* the console's colours, black, white */
};

/* Return the driver's DRM device that a framebuffer belongs to. */
static inline struct st7920_card *st7920_card_of(const struct fb_info *info)
{
	const struct drm_fb_helper *helper = info->par;

	return container_of(helper->dev, struct st7920_card, drm);
}

#endif
