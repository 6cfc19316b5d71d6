/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DRM_CARD_H
#define CTL_DRM_CARD_H

#include "panel/panel.h"
#include "picture/bitmap.h"

/*
 * A panel's DRM card, held. No console or framebuffer program reaches the panel meanwhile,
 * and the kernel puts back what they have drawn when it is closed, however that comes about.
 */
struct drm_card;

struct drm_card *drm_card_open(const struct panel *panel, GError **error);
void drm_card_close(struct drm_card *card);
bool drm_card_draw(struct drm_card *card, const struct bitmap *bitmap, GError **error);

#endif
