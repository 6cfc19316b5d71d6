/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FBDEV_H
#define ST7920_FBDEV_H

#include <linux/fb.h>

#include <drm/drm_device.h>
#include <drm/drm_fb_helper.h>

#include "drm_compat.h"

/* A DRM device, with the callbacks of its framebuffer, which the helper does not export. */
struct st7920_card {
	struct drm_device drm;
	struct fb_ops fb_ops;
	void (*helper_destroy)(struct fb_info *info);
};

#ifdef CONFIG_DRM_FBDEV_EMULATION
#define ST7920_FBDEV_DRIVER_OPS DRM_FBDEV_PROBE_OPS(st7920_fbdev_probe)

int st7920_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);
void st7920_fbdev_setup(struct st7920_card *card);
#else
#define ST7920_FBDEV_DRIVER_OPS DRM_FBDEV_PROBE_OPS(NULL)

static inline void st7920_fbdev_setup(struct st7920_card *card)
{
}
#endif

#endif
