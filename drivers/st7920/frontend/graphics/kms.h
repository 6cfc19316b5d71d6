/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_KMS_H
#define ST7920_KMS_H

struct device;
struct st7920_card;
struct st7920_screen;

/* Register the DRM device and the framebuffer of a graphic panel. */
struct st7920_card *st7920_kms_create(struct device *dev, struct st7920_screen *screen);

/*
 * Wait until all fbdev drawing and DRM commits have reached the driver's own image of the display,
 * though not yet the panel. Fails with -ERESTARTSYS.
 */
int st7920_kms_flush(struct st7920_card *card);

#endif
