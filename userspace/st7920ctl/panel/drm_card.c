// SPDX-License-Identifier: GPL-2.0-only
/* Draws through a panel's DRM card. */

#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drmMode.h>

#include "panel/attribute.h"
#include "panel/drm_card.h"

struct drm_card {
	int fd;
	uint32_t crtc, connector, fb, pitch;
	drmModeModeInfo mode;
	uint64_t size;
	guint8 *map;
	struct bitmap *shown;	/* NULL before the first */
};

static bool find_output(struct drm_card *card)
{
	drmModeRes *resources = drmModeGetResources(card->fd);
	drmModeConnector *connector = resources ?
				      drmModeGetConnector(card->fd, *resources->connectors) : NULL;
	bool found = connector && connector->count_modes;

	if (found) {
		card->crtc = *resources->crtcs;
		card->connector = connector->connector_id;
		card->mode = *connector->modes;
	}
	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);

	return found;
}

static bool make_buffer(struct drm_card *card)
{
	uint32_t width = card->mode.hdisplay, height = card->mode.vdisplay, handle;
	uint64_t offset;

	if (drmModeCreateDumbBuffer(card->fd, width, height, 32, 0, &handle, &card->pitch,
				    &card->size) ||
	    drmModeAddFB(card->fd, width, height, 24, 32, card->pitch, handle, &card->fb) ||
	    drmModeMapDumbBuffer(card->fd, handle, &offset))
		return false;

	card->map = mmap64(NULL, card->size, PROT_WRITE, MAP_SHARED, card->fd, (off64_t)offset);

	return card->map != MAP_FAILED;
}

struct drm_card *drm_card_open(const struct panel *panel, GError **error)
{
	g_autofree char *path = panel_card(panel);
	struct drm_card card = { .fd = path ? open(path, O_RDWR | O_CLOEXEC) : -1 };

	if (card.fd >= 0 && find_output(&card) && make_buffer(&card))
		return g_memdup2(&card, sizeof(card));

	explain_errno(path ?: "the DRM card", error);
	close(card.fd);

	return NULL;
}

void drm_card_close(struct drm_card *card)
{
	munmap(card->map, card->size);
	close(card->fd);
	g_free(card->shown);
	g_free(card);
}

bool drm_card_draw(struct drm_card *card, const struct bitmap *bitmap, GError **error)
{
	drmModeClip damage = { 0, bitmap->height, bitmap->width, 0 };
	bool first = !card->shown;

	if (first)
		card->shown = bitmap_new(bitmap->width, bitmap->height, BLACK);

	for (int y = 0; y < bitmap->height; y++) {
		guint32 *to = (void *)(card->map + (size_t)y * card->pitch);
		const guint8 *from = pixel_at(bitmap, 0, y);

		if (!memcmp(pixel_at(card->shown, 0, y), from, bitmap->width))
			continue;

		memcpy(pixel_at(card->shown, 0, y), from, bitmap->width);
		for (int x = 0; x < bitmap->width; x++)
			to[x] = from[x] * 0x010101U;
		damage.y1 = MIN(damage.y1, y);
		damage.y2 = y + 1;
	}

	if (first ? !drmModeSetCrtc(card->fd, card->crtc, card->fb, 0, 0, &card->connector, 1,
				    &card->mode) :
		    !damage.y2 || !drmModeDirtyFB(card->fd, card->fb, &damage, 1))
		return true;

	return fail_errno(error, "cannot draw on the DRM card");
}
