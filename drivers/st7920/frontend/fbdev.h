/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FBDEV_H
#define ST7920_FBDEV_H

#include "card.h"

#ifndef CONFIG_DRM_FBDEV_EMULATION
#error "st7920 needs CONFIG_DRM_FBDEV_EMULATION"
#endif

int st7920_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);
void st7920_fbdev_setup(struct st7920_card *card);
void st7920_fbdev_flush(struct st7920_card *card);

#endif
