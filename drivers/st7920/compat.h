/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_COMPAT_H
#define ST7920_COMPAT_H

/* Everything that differs between the supported kernels, 6.12 and later. */

#include <linux/dma-mapping.h>
#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/nls.h>
#include <linux/version.h>

#include <drm/drm_atomic.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_fbdev_shmem.h>

#define KERNEL_BEFORE(major, minor) (KERNEL_VERSION(major, minor, 0) > LINUX_VERSION_CODE)

#if KERNEL_BEFORE(6, 12)
#error "st7920 needs Linux 6.12 or later"
#elif KERNEL_BEFORE(6, 13)
/* Linux 6.12 has no fbdev_probe hook, so it is called late, when fbcon may be drawing already. */
#define DRM_FBDEV_PROBE_OPS(probe) .load = NULL
#define drm_fbdev_shmem_driver_fbdev_probe(helper, sizes) 0
#define st7920_replace_table(pointer, table) smp_store_release(&(pointer), table) /* see above */

static inline void st7920_client_setup(struct drm_device *drm,
				       int (*probe)(struct drm_fb_helper *helper,
						    struct drm_fb_helper_surface_size *sizes))
{
	drm_fbdev_shmem_setup(drm, 32);
	if (drm->fb_helper && drm->fb_helper->info && drm->fb_helper->fb)
		probe(drm->fb_helper, NULL);
}
#else
#define DRM_FBDEV_PROBE_OPS(probe) .fbdev_probe = (probe)
#define st7920_replace_table(pointer, table) ((pointer) = (table))
#define st7920_client_setup(drm, probe) drm_client_setup(drm, NULL)
#if KERNEL_BEFORE(6, 14)
#include <drm/drm_client_setup.h>
#else
#include <drm/clients/drm_client_setup.h>
#endif
#endif

#if KERNEL_BEFORE(6, 13)
#define __visible_const
#else
#define __visible_const const
#endif

#if KERNEL_BEFORE(6, 16)
#define __bin_const
#else
#define __bin_const const
#endif

#if KERNEL_BEFORE(7, 2)
#define drm_atomic_commit drm_atomic_state
#endif

/* Before Linux 6.15 there is no way to tell that an expander failed. */
static inline int st7920_set_line(struct gpio_desc *line, int value, bool can_sleep)
{
#if KERNEL_BEFORE(6, 15)
	can_sleep ? gpiod_set_value_cansleep(line, value) : gpiod_set_value(line, value);

	return 0;
#else
	return can_sleep ? gpiod_set_value_cansleep(line, value) : gpiod_set_value(line, value);
#endif
}

#if KERNEL_BEFORE(6, 13)
static inline void st7920_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *timer),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup st7920_hrtimer_setup
#endif

/* Before Linux 6.18 an imported buffer is mapped for DMA, although only the CPU reads it. */
static inline int st7920_allow_prime_import(struct device *dev)
{
	if (!KERNEL_BEFORE(6, 18))
		return 0;

	return dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
}

/*
 * Before Linux 6.15, deferred I/O takes mapped pages from their shmem file, and
 * leaves them with no owner. Freeing the file would then loop for ever.
 */
#define DEFERRED_IO_ORPHANS_PAGES KERNEL_BEFORE(6, 15)

static inline void st7920_return_pages(struct address_space *shmem)
{
	unsigned long index;
	struct folio *folio;

	xa_lock_irq(&shmem->i_pages);
	xa_for_each(&shmem->i_pages, index, folio)
		if (!xa_is_value(folio))
			folio->mapping = shmem;
	xa_unlock_irq(&shmem->i_pages);
}

/* A kernel with no NLS at all has no UTF-8 either, which leaves ASCII. */
#if !IS_REACHABLE(CONFIG_NLS)
#define utf8_to_utf32(s, len, c) (-1)
#define utf32_to_utf8(c, s, len) (*(s) = '?', 1)
#define load_nls(name) NULL
#define unload_nls(table) ((void)(table))
#endif

#endif
