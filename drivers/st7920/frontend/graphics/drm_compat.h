/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_DRM_COMPAT_H
#define ST7920_DRM_COMPAT_H

/* What differs in DRM and its fbdev helper between the supported kernels. */

#include <linux/dma-mapping.h>
#include <linux/fs.h>

#include <drm/drm_atomic.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_fbdev_shmem.h>

#include "../../compat.h"

#if KERNEL_BEFORE(6, 13)
/*
 * Linux 6.12 has no fbdev_probe hook, so the driver's fbdev probe runs after the framebuffer is
 * registered, when fbcon may already be drawing.
 */
#define DRM_FBDEV_PROBE_OPS(probe) .load = NULL
#define drm_fbdev_shmem_driver_fbdev_probe(helper, sizes) 0
/* Publish a table of callbacks or colours while fbcon may be reading the pointer. */
#define st7920_replace_table(pointer, table) smp_store_release(&(pointer), table)

/* Set up fbdev emulation, and then call @probe, as later kernels do by themselves. */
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

#if KERNEL_BEFORE(7, 2)
#define drm_atomic_commit drm_atomic_state
#endif

/*
 * Set a DMA mask. Before Linux 6.18 an imported buffer is mapped for DMA,
 * although only the CPU reads it.
 */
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

/* Make @shmem the owner of its pages again, after deferred I/O has left them with none. */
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

#endif
