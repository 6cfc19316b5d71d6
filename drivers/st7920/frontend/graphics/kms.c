// SPDX-License-Identifier: GPL-2.0-only
/* The DRM front end: one plane, whose damaged pixels are copied to the driver's own image. */

#include <linux/cleanup.h>
#include <linux/console.h>
#include <linux/module.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_crtc_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "../../property.h"
#include "drm_compat.h"
#include "fbdev.h"
#include "kms.h"
#include "pixels.h"
#include "scan.h"

#define MAX_RATE_KHZ	1

/* A panel's DRM device. Open files keep it alive after unbinding. */
struct st7920_kms {
	struct st7920_card card;
	struct st7920_screen *screen;	/* valid only between drm_dev_enter() and drm_dev_exit() */
	struct st7920_pixels pixels;	/* used only while the picture is locked */
	struct drm_display_mode mode;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
};

static struct st7920_kms *to_kms(struct drm_device *drm)
{
	return container_of(drm, struct st7920_kms, card.drm);
}

static void st7920_kms_hide(struct drm_device *drm)
{
	struct st7920_screen *screen = to_kms(drm)->screen;
	int idx;

	if (!drm_dev_enter(drm, &idx))
		return;

	st7920_screen_begin_picture(screen);
	st7920_screen_end_picture(screen, false, 0);

	drm_dev_exit(idx);
}

static void st7920_kms_draw(struct st7920_kms *kms, struct drm_plane_state *old,
			    struct drm_plane_state *new)
{
	const struct iosys_map *map = &to_drm_shadow_plane_state(new)->data[0];
	struct drm_atomic_helper_damage_iter iter;
	struct st7920_screen *screen = kms->screen;
	struct drm_rect source, damage;

	/*
	 * The plane may start between two pixels, and DRM then rounds damage outwards. So clip the
	 * damage to the pixels that are shown.
	 */
	drm_rect_init(&source, new->src.x1 >> 16, new->src.y1 >> 16,
		      kms->mode.hdisplay, kms->mode.vdisplay);

	st7920_screen_begin_picture(screen);
	kms->pixels.has_console = READ_ONCE(kms->card.console_drew) &&
				  new->fb == kms->card.drm.fb_helper->fb;

	drm_atomic_helper_damage_iter_init(&iter, old, new);
	drm_atomic_for_each_plane_damage(&iter, &damage)
		if (drm_rect_intersect(&damage, &source))
			st7920_pixels_draw(&kms->pixels, screen, new->fb, map, &source, &damage);

	st7920_screen_end_picture(screen, true,
				  st7920_pixels_shades(&kms->pixels, kms->mode.vdisplay));
}

static int st7920_plane_atomic_check(struct drm_plane *plane, struct drm_atomic_commit *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (new->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(state, new->crtc);

	return drm_atomic_helper_check_plane_state(new, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static void st7920_plane_atomic_update(struct drm_plane *plane, struct drm_atomic_commit *state)
{
	struct drm_plane_state *old = drm_atomic_get_old_plane_state(state, plane);
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	int idx;

	if (!new->visible) {
		st7920_kms_hide(plane->dev);
		return;
	}

	if (!drm_dev_enter(plane->dev, &idx))
		return;

	if (!drm_gem_fb_begin_cpu_access(new->fb, DMA_FROM_DEVICE)) {
		st7920_kms_draw(to_kms(plane->dev), old, new);
		drm_gem_fb_end_cpu_access(new->fb, DMA_FROM_DEVICE);
	}

	drm_dev_exit(idx);
}

static const struct drm_plane_helper_funcs st7920_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = st7920_plane_atomic_check,
	.atomic_update = st7920_plane_atomic_update,
};

static const struct drm_plane_funcs st7920_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

static enum drm_mode_status st7920_crtc_mode_valid(struct drm_crtc *crtc,
						   const struct drm_display_mode *mode)
{
	/* Refuse 3D modes: DRM's helper does not, and frame packing makes the plane taller. */
	if (drm_mode_is_stereo(mode))
		return MODE_NO_STEREO;

	/* The refresh rate is fixed by the chip, but accept any that a display could have. */
	if (mode->clock < 0 || mode->clock > (u64)mode->htotal * mode->vtotal * MAX_RATE_KHZ)
		return MODE_CLOCK_HIGH;
	if (drm_mode_vrefresh(mode) < 1)
		return MODE_CLOCK_LOW;

	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_kms(crtc->dev)->mode);
}

/*
 * A flip completes when the display would next be scanned, so that a client which
 * waits for it does not spin. An emulated vblank would do that too, but fbdev
 * waits for one before each update, and a pixel would take 18 ms instead of one.
 */
static void st7920_crtc_atomic_flush(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	struct drm_pending_vblank_event *event = drm_atomic_get_new_crtc_state(state, crtc)->event;
	struct drm_plane_state *old = drm_atomic_get_old_plane_state(state, crtc->primary);
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, crtc->primary);
	bool awaited = event && (event->base.file_priv || event->base.fence);

	if (awaited || (new && old->fb && old->fb != new->fb))
		st7920_wait_for_scan();
}

static void st7920_crtc_atomic_disable(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	/* Blank only if the CRTC stays off, so that a mode change does not flicker. */
	if (!drm_atomic_get_new_crtc_state(state, crtc)->active)
		st7920_kms_hide(crtc->dev);
}

static const struct drm_crtc_helper_funcs st7920_crtc_helper_funcs = {
	.mode_valid = st7920_crtc_mode_valid,
	.atomic_check = drm_crtc_helper_atomic_check,
	.atomic_flush = st7920_crtc_atomic_flush,
	.atomic_disable = st7920_crtc_atomic_disable,
};

static const struct drm_crtc_funcs st7920_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static int st7920_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_kms(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs st7920_connector_helper_funcs = {
	.get_modes = st7920_connector_get_modes,
};

static const struct drm_connector_funcs st7920_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs st7920_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * Commit without DRM's own commit_tail helpers. The plane is updated only while the CRTC is on, so
 * a blanked display stays blank. And those helpers wait for vblanks: this device has none, and the
 * wait reads the new CRTC state after hw_done, when the next commit may have freed it.
 */
static void st7920_commit_tail(struct drm_atomic_commit *state)
{
	struct drm_device *drm = state->dev;

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, DRM_PLANE_COMMIT_ACTIVE_ONLY);
	drm_atomic_helper_fake_vblank(state);
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_helper_funcs st7920_mode_config_helper_funcs = {
	.atomic_commit_tail = st7920_commit_tail,
};

DEFINE_DRM_GEM_FOPS(st7920_fops);

static const struct drm_driver st7920_drm_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &st7920_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	DRM_FBDEV_PROBE_OPS(st7920_fbdev_probe),
	.name = "st7920",
	.desc = "Sitronix ST7920",
	.major = 1,
};

static int st7920_kms_init_mode(struct st7920_kms *kms)
{
	const struct st7920_shape *shape = st7920_screen_shape(kms->screen);
	u32 width = shape->width, height = shape->height, width_mm = 0, height_mm = 0;
	int ret;

	ret = st7920_read_number(kms->card.drm.dev, "width-mm", 0, U16_MAX, &width_mm);
	if (ret)
		return ret;

	ret = st7920_read_number(kms->card.drm.dev, "height-mm", 0, U16_MAX, &height_mm);
	if (ret)
		return ret;

	if (shape->rotation % 180) {
		swap(width, height);
		swap(width_mm, height_mm);
	}

	kms->mode = (struct drm_display_mode){
		DRM_SIMPLE_MODE(width, height, width_mm, height_mm)
	};
	kms->mode.clock = DIV_ROUND_CLOSEST(width * height * USEC_PER_MSEC, ST7920_SCAN_US);

	return 0;
}

static int st7920_kms_init_pipeline(struct st7920_kms *kms)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R1 };
	static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };
	struct drm_device *drm = &kms->card.drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &st7920_mode_config_funcs;
	drm->mode_config.helper_private = &st7920_mode_config_helper_funcs;

	ret = drm_universal_plane_init(drm, &kms->plane, 0, &st7920_plane_funcs, formats,
				       ARRAY_SIZE(formats), modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL);
	if (ret)
		return ret;

	drm_plane_helper_add(&kms->plane, &st7920_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&kms->plane);

	ret = drm_crtc_init_with_planes(drm, &kms->crtc, &kms->plane, NULL, &st7920_crtc_funcs,
					NULL);
	if (ret)
		return ret;

	drm_crtc_helper_add(&kms->crtc, &st7920_crtc_helper_funcs);

	ret = drmm_encoder_init(drm, &kms->encoder, NULL, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;

	kms->encoder.possible_crtcs = drm_crtc_mask(&kms->crtc);

	ret = drmm_connector_init(drm, &kms->connector, &st7920_connector_funcs,
				  DRM_MODE_CONNECTOR_Unknown, NULL);
	if (ret)
		return ret;

	drm_connector_helper_add(&kms->connector, &st7920_connector_helper_funcs);

	ret = drm_connector_attach_encoder(&kms->connector, &kms->encoder);
	if (ret)
		return ret;

	drm_mode_config_reset(drm);

	/* Check for failed allocations, which drm_mode_config_reset() has no way to report. */
	return kms->plane.state && kms->crtc.state && kms->connector.state ? 0 : -ENOMEM;
}

int st7920_kms_flush(struct st7920_card *card)
{
	struct drm_crtc *crtc = &to_kms(&card->drm)->crtc;
	struct drm_crtc_commit *commit;
	int ret;

	st7920_fbdev_flush(card);

	scoped_guard(spinlock, &crtc->commit_lock) {
		commit = list_first_entry_or_null(&crtc->commit_list, struct drm_crtc_commit,
						  commit_entry);
		if (!commit)
			return 0;

		drm_crtc_commit_get(commit);
	}

	ret = wait_for_completion_interruptible(&commit->hw_done);
	drm_crtc_commit_put(commit);

	return ret;
}

/*
 * After it has blanked or unblanked a framebuffer, the kernel sets each backlight without a word.
 * It holds the console's lock until then, so wait for that, and then put a held level back.
 */
static void st7920_kms_after_blank(struct work_struct *work)
{
	struct st7920_kms *kms = container_of(work, struct st7920_kms, card.blanked);

	console_lock();
	console_unlock();
	st7920_light_renew(kms->screen);
}

static void st7920_kms_release(void *drm)
{
	disable_work_sync(&to_kms(drm)->card.blanked);
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

struct st7920_card *st7920_kms_create(struct device *dev, struct st7920_screen *screen)
{
	struct st7920_kms *kms;
	int ret;

	kms = devm_drm_dev_alloc(dev, &st7920_drm_driver, struct st7920_kms, card.drm);
	if (IS_ERR(kms))
		return ERR_CAST(kms);

	kms->screen = screen;
	INIT_WORK(&kms->card.blanked, st7920_kms_after_blank);

	ret = st7920_allow_prime_import(dev);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_kms_init_mode(kms);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_pixels_init(&kms->pixels, &kms->card.drm, &kms->mode);
	if (ret)
		return ERR_PTR(ret);

	ret = st7920_kms_init_pipeline(kms);
	if (ret)
		return ERR_PTR(ret);

	ret = drm_dev_register(&kms->card.drm, 0);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_add_action_or_reset(dev, st7920_kms_release, &kms->card.drm);
	if (ret)
		return ERR_PTR(ret);

	st7920_fbdev_setup(&kms->card);

	return &kms->card;
}
