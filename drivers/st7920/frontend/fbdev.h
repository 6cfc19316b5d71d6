/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FBDEV_H
#define ST7920_FBDEV_H

#include <linux/fb.h>

#include <drm/drm_fb_helper.h>

struct drm_device;

/**
 * struct st7920_fbdev - the fbdev emulation's callbacks, with a few replaced
 * @ops: what the framebuffer uses
 * @funcs: what the helper uses
 * @helper_ops: the original of @ops
 * @helper_funcs: the original of @funcs
 *
 * Has to live as long as the DRM device.
 */
struct st7920_fbdev {
	struct fb_ops ops;
	struct drm_fb_helper_funcs funcs;
	const struct fb_ops *helper_ops;
	const struct drm_fb_helper_funcs *helper_funcs;
};

#ifdef CONFIG_DRM_FBDEV_EMULATION
void st7920_fbdev_setup(struct st7920_fbdev *fbdev, struct drm_device *drm);
#else
static inline void st7920_fbdev_setup(struct st7920_fbdev *fbdev, struct drm_device *drm)
{
}
#endif

#endif
