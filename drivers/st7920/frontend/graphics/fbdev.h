/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_FBDEV_H
#define ST7920_FBDEV_H

#include "card.h"

#ifndef CONFIG_DRM_FBDEV_EMULATION
#error "st7920 needs CONFIG_DRM_FBDEV_EMULATION"
#endif

/* Create the framebuffer with DRM's shmem helper, and install this driver's callbacks. */
int st7920_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);

/* Register /dev/fbN for the DRM device @card, and set its video mode. */
void st7920_fbdev_setup(struct st7920_card *card);

/* Commit all that has been drawn: mapped pages become damage, and the damage is committed. */
void st7920_fbdev_flush(struct st7920_card *card);

#endif
