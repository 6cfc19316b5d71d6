// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN: the DRM helper's emulation, made to suit a small panel with no console on it. */

#include <linux/file.h>
#include <linux/fs.h>

#include <drm/drm_client.h>
#include <drm/drm_device.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "../compat.h"
#include "fbdev.h"
#include "frontend.h"

/* How long writes through a mapping are gathered; the helper's own choice is 50 ms. */
#define MMAP_DELAY_MS	10

static int st7920_fbdev_dirty(struct drm_fb_helper *helper, struct drm_clip_rect *clip)
{
	const struct st7920_fbdev *fbdev = container_of(helper->funcs, struct st7920_fbdev, funcs);

	/* Older helpers make an empty clip of a write that stays in one row and reaches its end. */
	clip->x1 = 0;
	clip->x2 = helper->fb->width;

	/* The helper cuts damage off below the first page, whichever page is shown. */
	if (clip->y2 >= helper->info->var.yres)
		clip->y2 = helper->fb->height;

	return fbdev->helper_funcs->fb_dirty(helper, clip);
}

/* With no vblank to wait for, the helper returns at once and the client spins. */
static int st7920_fbdev_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret = drm_fb_helper_ioctl(info, cmd, arg);

	if (!ret && cmd == FBIO_WAITFORVSYNC)
		st7920_kms_wait_for_scan();

	return ret;
}

static void st7920_fbdev_destroy(struct fb_info *info)
{
	const struct st7920_fbdev *fbdev = container_of(info->fbops, struct st7920_fbdev, ops);
	struct drm_fb_helper *helper = info->par;
	struct file *shmem = get_file(drm_gem_fb_get_obj(helper->fb, 0)->filp);

	/* This may free @fbdev. */
	fbdev->helper_ops->fb_destroy(info);

	st7920_return_pages(shmem->f_mapping);
	fput(shmem);
}

/**
 * st7920_fbdev_setup() - register /dev/fbN, and show it
 * @fbdev: room for the callbacks
 * @drm: a registered device
 */
void st7920_fbdev_setup(struct st7920_fbdev *fbdev, struct drm_device *drm)
{
	struct drm_fb_helper *helper;

	drm_client_setup(drm, NULL);

	helper = drm->fb_helper;
	if (!helper || !helper->info || !helper->fb)
		return;

	fbdev->helper_funcs = helper->funcs;
	fbdev->funcs = *helper->funcs;
	fbdev->funcs.fb_dirty = st7920_fbdev_dirty;

	fbdev->helper_ops = helper->info->fbops;
	fbdev->ops = *helper->info->fbops;
	fbdev->ops.fb_ioctl = st7920_fbdev_ioctl;
	fbdev->ops.fb_destroy = st7920_fbdev_destroy;

	/* fbcon may be drawing already, and must see each table whole. */
	smp_wmb();
	WRITE_ONCE(helper->funcs, &fbdev->funcs);
	WRITE_ONCE(helper->info->fbops, &fbdev->ops);
	helper->fbdefio.delay = msecs_to_jiffies(MMAP_DELAY_MS);

	/* Otherwise nothing shows until fbcon or an ioctl sets a mode. */
	drm_client_modeset_commit(&helper->client);
}
