// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kms.h"

bool kms_open(struct kms *kms)
{
	struct drm_set_client_cap atomic = { DRM_CLIENT_CAP_ATOMIC, 1 };
	struct drm_mode_card_res card = {
		.count_crtcs = 1, .crtc_id_ptr = (uintptr_t)&kms->crtc,
		.count_connectors = 1, .connector_id_ptr = (uintptr_t)&kms->connector,
	};
	struct drm_mode_get_plane_res planes = { (uintptr_t)&kms->plane, 1 };
	struct drm_mode_get_connector connector = {
		.count_modes = 1, .modes_ptr = (uintptr_t)&kms->mode,
	};

	kms->fd = open(panel->card, O_RDWR);
	if (ioctl(kms->fd, DRM_IOCTL_SET_CLIENT_CAP, &atomic) ||
	    ioctl(kms->fd, DRM_IOCTL_MODE_GETRESOURCES, &card) ||
	    ioctl(kms->fd, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes))
		return false;

	connector.connector_id = kms->connector;
	if (ioctl(kms->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector))
		return false;

	kms->width_mm = connector.mm_width;
	kms->height_mm = connector.mm_height;

	return true;
}

bool kms_add(const struct kms *kms, struct buffer *buffer, uint32_t handle, int width, int height)
{
	struct drm_mode_fb_cmd2 fb = {
		.width = width, .height = height, .pixel_format = buffer->format,
		.handles = { handle }, .pitches = { buffer->pitch },
	};
	bool added = !ioctl(kms->fd, DRM_IOCTL_MODE_ADDFB2, &fb);

	buffer->id = fb.fb_id;

	return added;
}

bool kms_create(const struct kms *kms, struct buffer *buffer, uint32_t format, int width,
		int height)
{
	struct drm_mode_create_dumb dumb = {
		.width = width, .height = height,
		.bpp = format == DRM_FORMAT_R1 ? 1 : format == DRM_FORMAT_RGB565 ? 16 : 32,
	};
	struct drm_mode_map_dumb map = { 0 };

	if (ioctl(kms->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return false;

	map.handle = dumb.handle;
	if (ioctl(kms->fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		return false;

	buffer->format = format;
	buffer->pitch = dumb.pitch;
	buffer->map = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, kms->fd,
			   (off_t)map.offset);

	return buffer->map != MAP_FAILED && kms_add(kms, buffer, dumb.handle, width, height);
}

bool kms_show(const struct kms *kms, const struct buffer *buffer, int x, int y)
{
	struct drm_mode_crtc crtc = {
		.crtc_id = kms->crtc, .fb_id = buffer->id, .x = x, .y = y,
		.count_connectors = 1, .set_connectors_ptr = (uintptr_t)&kms->connector,
		.mode_valid = 1, .mode = kms->mode,
	};

	return !ioctl(kms->fd, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

bool kms_flip(const struct kms *kms, const struct buffer *buffer)
{
	struct drm_mode_crtc_page_flip flip = {
		.crtc_id = kms->crtc, .fb_id = buffer->id, .flags = DRM_MODE_PAGE_FLIP_EVENT,
	};
	struct drm_event_vblank event;

	return !ioctl(kms->fd, DRM_IOCTL_MODE_PAGE_FLIP, &flip) &&
	       read(kms->fd, &event, sizeof(event)) == sizeof(event) &&
	       event.base.type == DRM_EVENT_FLIP_COMPLETE;
}

bool kms_dirty(const struct kms *kms, const struct buffer *buffer, struct box box)
{
	struct drm_clip_rect clip = { box.x, box.y, box.x + box.width, box.y + box.height };
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = buffer->id, .num_clips = 1, .clips_ptr = (uintptr_t)&clip,
	};

	return !ioctl(kms->fd, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

static uint32_t plane_property(const struct kms *kms, const char *name)
{
	uint32_t ids[32];
	uint64_t values[32];
	struct drm_mode_obj_get_properties list = {
		(uintptr_t)ids, (uintptr_t)values, 32, kms->plane, DRM_MODE_OBJECT_PLANE,
	};

	ASSERT(!ioctl(kms->fd, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list));
	for (uint32_t i = 0; i < list.count_props; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		ASSERT(!ioctl(kms->fd, DRM_IOCTL_MODE_GETPROPERTY, &property));
		if (!strcmp(property.name, name))
			return ids[i];
	}

	fail(__FILE__, __LINE__, "the plane has no property %s", name);
}

int kms_commit(const struct kms *kms, const char *name, uint64_t value, const struct box *damage)
{
	uint32_t ids[] = { plane_property(kms, name), plane_property(kms, "FB_DAMAGE_CLIPS") };
	uint64_t values[] = { value, 0 };
	uint32_t count = 2;
	struct drm_mode_atomic commit = {
		.count_objs = 1, .objs_ptr = (uintptr_t)&kms->plane,
		.count_props_ptr = (uintptr_t)&count,
		.props_ptr = (uintptr_t)ids, .prop_values_ptr = (uintptr_t)values,
	};

	if (damage) {
		struct drm_mode_rect clip = {
			damage->x, damage->y, damage->x + damage->width, damage->y + damage->height,
		};
		struct drm_mode_create_blob blob = { (uintptr_t)&clip, sizeof(clip), 0 };

		ASSERT(!ioctl(kms->fd, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob));
		values[1] = blob.blob_id;
	}

	return ioctl(kms->fd, DRM_IOCTL_MODE_ATOMIC, &commit) ? errno : 0;
}

void buffer_draw(const struct buffer *buffer, const struct image *image, int x, int y)
{
	for (size_t v = 0; v < (size_t)image->height; v++) {
		unsigned char *row = buffer->map + (y + v) * buffer->pitch;

		for (size_t u = 0, at = x; u < (size_t)image->width; u++, at++) {
			uint32_t pixel = image->pixel[v * image->width + u];
			uint16_t rgb565 = (pixel >> 8 & 0xf800) | (pixel >> 5 & 0x07e0) |
					  (pixel >> 3 & 0x001f);
			int bit = 0x80 >> at % 8;

			if (buffer->format == DRM_FORMAT_R1)
				row[at / 8] = (row[at / 8] & ~bit) | (pixel ? bit : 0);
			else if (buffer->format == DRM_FORMAT_RGB565)
				memcpy(row + 2 * at, &rgb565, 2);
			else
				memcpy(row + 4 * at, &pixel, 4);
		}
	}
}
