// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN: DRM's fbdev emulation, adapted to a small panel that need not have fbcon on it. */

#include <linux/cleanup.h>
#include <linux/file.h>
#include <linux/fs.h>

#include <drm/drm_client.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "console.h"
#include "fbdev.h"
#include "scan.h"

/* How long deferred I/O gathers writes to the mmap()ed framebuffer; DRM's default is 50 ms. */
#define MMAP_DELAY_MS	4

static int st7920_fbdev_dirty(struct drm_fb_helper *helper, struct drm_clip_rect *clip)
{
	struct drm_framebuffer *fb = helper->fb;

	/*
	 * Redraw whole rows: up to Linux 6.18 at least, a write within one row that reaches the
	 * row's end gets an empty damage rectangle.
	 */
	clip->x1 = 0;
	clip->x2 = fb->width;

	/*
	 * Up to Linux 7.3 at least, DRM's fbdev helper cuts damage off at row yres, even if the
	 * display is panned below that. So extend such damage to the framebuffer's last row.
	 */
	if (clip->y2 >= helper->info->var.yres)
		clip->y2 = fb->height;

	return clip->y1 < clip->y2 ? fb->funcs->dirty(fb, NULL, 0, 0, clip, 1) : 0;
}

static const struct drm_fb_helper_funcs st7920_fbdev_funcs = {
	.fb_dirty = st7920_fbdev_dirty,
};

static int st7920_fbdev_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	struct drm_device *drm = &st7920_card_of(info)->drm;
	int ret;

	/*
	 * Return -EBUSY while a DRM master hides the framebuffer, as a program has no other way to
	 * tell. Newer versions of DRM's fbdev helper no longer do this themselves.
	 */
	scoped_guard(mutex, &drm->master_mutex)
		if (drm->master)
			return -EBUSY;

	ret = drm_fb_helper_ioctl(info, cmd, arg);
	/* There is no vblank to wait for, so sleep: otherwise a client's loop would spin. */
	if (!ret && cmd == FBIO_WAITFORVSYNC)
		st7920_wait_for_scan();

	return ret;
}

static int st7920_fbdev_blank(int blank, struct fb_info *info)
{
	struct st7920_card *card = st7920_card_of(info);

	schedule_work(&card->blanked);

	return card->helper_ops->fb_blank(blank, info);
}

static void st7920_fbdev_destroy(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;
	struct file *shmem = get_file(drm_gem_fb_get_obj(helper->fb, 0)->filp);

	/* The helper's fb_destroy() may free the DRM device, so do not use that afterwards. */
	st7920_card_of(info)->helper_ops->fb_destroy(info);

	st7920_return_pages(shmem->f_mapping);
	fput(shmem);
}

int st7920_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes)
{
	struct st7920_card *card = container_of(helper->dev, struct st7920_card, drm);
	int ret;

	ret = drm_fbdev_shmem_driver_fbdev_probe(helper, sizes);
	if (ret)
		return ret;

	card->helper_ops = helper->info->fbops;
	card->fb_ops = *card->helper_ops;
	card->fb_ops.fb_blank = st7920_fbdev_blank;
	card->fb_ops.fb_ioctl = st7920_fbdev_ioctl;
	card->fb_ops.fb_compat_ioctl = st7920_fbdev_ioctl;
	if (DEFERRED_IO_ORPHANS_PAGES)
		card->fb_ops.fb_destroy = st7920_fbdev_destroy;
	st7920_console_init(card, helper->info);

	st7920_replace_table(helper->info->fbops, &card->fb_ops);
	st7920_replace_table(helper->funcs, &st7920_fbdev_funcs);
	helper->fbdefio.delay = msecs_to_jiffies(MMAP_DELAY_MS);

	return 0;
}

void st7920_fbdev_setup(struct st7920_card *card)
{
	struct drm_device *drm = &card->drm;

	st7920_client_setup(drm, st7920_fbdev_probe);

	if (!drm->fb_helper || !drm->fb_helper->fb)
		return;

	/* Set the mode now, or nothing shows until fbcon or an ioctl sets one. */
	card->helper = drm->fb_helper;
	drm_client_modeset_commit(&card->helper->client);
}

void st7920_fbdev_flush(struct st7920_card *card)
{
	if (!card->helper)
		return;

	flush_delayed_work(&card->helper->info->deferred_work);
	flush_work(&card->helper->damage_work);
	flush_work(&card->blanked);
}
