/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTEST_KMS_H
#define SELFTEST_KMS_H

/* A small KMS client. It uses the bare ioctls, so that the tests link statically. */

#include <drm/drm.h>
#include <drm/drm_fourcc.h>

#include "paint.h"

struct kms {
	int fd;
	uint32_t crtc, connector, plane;
	uint32_t width_mm, height_mm;
	struct drm_mode_modeinfo mode;
};

struct buffer {
	uint32_t id, format, pitch;
	unsigned char *map;
};

/* These return false, and leave errno set, if the device is gone. */
bool kms_open(struct kms *kms);
bool kms_create(const struct kms *kms, struct buffer *buffer, uint32_t format, int width,
		int height);
bool kms_add(const struct kms *kms, struct buffer *buffer, uint32_t handle, int width, int height);
bool kms_show(const struct kms *kms, const struct buffer *buffer, int x, int y);
bool kms_flip(const struct kms *kms, const struct buffer *buffer);
bool kms_dirty(const struct kms *kms, const struct buffer *buffer, struct box box);

/* An atomic commit of one property of the plane, with damage unless @damage is NULL. */
int kms_commit(const struct kms *kms, const char *name, uint64_t value, const struct box *damage);

void buffer_draw(const struct buffer *buffer, const struct image *image, int x, int y);

#endif
