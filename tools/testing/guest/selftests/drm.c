// SPDX-License-Identifier: GPL-2.0-only
/* Graphics through /dev/dri/cardN. */

#include <errno.h>
#include <fcntl.h>
#include <linux/udmabuf.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "kms.h"
#include "test.h"

static const uint32_t formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R1 };

static struct image image;
static struct buffer buffer;
static struct kms kms;

static void show_noise(uint32_t format, int x, int y)
{
	image_noise(&image);
	ASSERT(kms_create(&kms, &buffer, format, image.width + 2 * x, image.height + 2 * y));
	buffer_draw(&buffer, &image, x, y);
	ASSERT(kms_show(&kms, &buffer, x, y));
	expect(glass_of(&image));
}

/* The framebuffer is larger than the mode, and all of it changes; only the clip may show. */
TEST(each_format_and_a_clip_at_an_odd_x, PANELS, BOUND)
{
	static struct image flipped;
	struct box box = { 13, 5, 7, 9 }, clip = { 13 + 11, 5 + 3, 7, 9 };

	ASSERT(kms_open(&kms));
	image_clear(&image);
	ASSERT(kms.mode.hdisplay == image.width && kms.mode.vdisplay == image.height);

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		show_noise(formats[i], 11, 3);

		flipped = image;
		image_flip(&flipped, (struct box){ 0, 0, image.width, image.height });
		buffer_draw(&buffer, &flipped, 11, 3);

		if (i % 2)
			ASSERT(kms_dirty(&kms, &buffer, clip));
		else
			ASSERT(!kms_commit(&kms, "FB_ID", buffer.id, &clip));
		image_flip(&image, box);
		expect(glass_of(&image));
	}
}

TEST(clips_and_sources_beyond_the_mode, MAIN "|*-rot90", BOUND)
{
	struct buffer high;

	ASSERT(kms_open(&kms));
	show_noise(DRM_FORMAT_XRGB8888, 40, 40);
	quiet();

	image_noise(&image);
	buffer_draw(&buffer, &image, 40, 40);
	ASSERT(kms_dirty(&kms, &buffer, (struct box){ 0, 0, 40, 40 }));
	ASSERT(settle() == 0);
	ASSERT(kms_dirty(&kms, &buffer, (struct box){ 0, 0, 4000, 4000 }));
	expect(glass_of(&image));

	/* Half way between two pixels. */
	image_noise(&image);
	buffer_draw(&buffer, &image, 7, 40);
	ASSERT(!kms_commit(&kms, "SRC_X", (7 << 16) + 0x8000, NULL));
	expect(glass_of(&image));

	/* This flag would double the height of the plane. */
	kms.mode.flags |= DRM_MODE_FLAG_3D_FRAME_PACKING;
	ASSERT(kms_create(&kms, &high, DRM_FORMAT_XRGB8888, 256, 256));
	ASSERT(!kms_show(&kms, &high, 0, 0) && errno == EINVAL);

	ASSERT(kms_commit(&kms, "SRC_X", 81 << 16, NULL) == ENOSPC);
	ASSERT(kms_commit(&kms, "CRTC_X", 1, NULL) == EINVAL);
	ASSERT(kms_commit(&kms, "CRTC_W", 2UL * image.width, NULL) == ERANGE);
	expect(glass_of(&image));
}

TEST(a_small_framebuffer_is_made_but_not_shown, MAIN, BOUND)
{
	struct buffer small;

	ASSERT(kms_open(&kms));
	show_noise(DRM_FORMAT_XRGB8888, 0, 0);
	ASSERT(kms_create(&kms, &small, DRM_FORMAT_XRGB8888, 1, 1));
	ASSERT(kms_create(&kms, &small, DRM_FORMAT_XRGB8888, 127, 63));
	ASSERT(!kms_show(&kms, &small, 0, 0) && errno == ENOSPC);
	ASSERT(kms_commit(&kms, "FB_ID", small.id, NULL) == ENOSPC);
	expect(glass_of(&image));
}

TEST(colours_have_the_same_luma_in_both_depths, MAIN, BOUND)
{
	static const uint32_t bright[] = { 0x00ff00, 0xffff00, 0x00ffff, 0x888888 };
	static const uint32_t dark[] = { 0xff0000, 0x0000ff, 0xff00ff, 0x787878 };
	static struct image dots;

	ASSERT(kms_open(&kms));
	image_clear(&image);
	image_clear(&dots);
	for (int i = 0; i < 4; i++) {
		image_fill(&image, (struct box){ 32 * i, 0, 16, 64 }, bright[i]);
		image_fill(&image, (struct box){ 32 * i + 16, 0, 16, 64 }, dark[i] | 0xff000000);
		image_fill(&dots, (struct box){ 32 * i, 0, 16, 64 }, WHITE);
	}

	for (int i = 0; i < 2; i++) {
		ASSERT(kms_create(&kms, &buffer, formats[i], 128, 64));
		ASSERT(kms_show(&kms, &buffer, 0, 0));
		expect(glass_of_text(""));
		buffer_draw(&buffer, &image, 0, 0);
		ASSERT(kms_dirty(&kms, &buffer, (struct box){ 0, 0, 128, 64 }));
		expect(glass_of(&dots));
	}
}

TEST(flips_complete_at_the_scan_rate, BUSES, BOUND)
{
	struct buffer pages[2];
	int64_t elapsed;
	clock_t busy;

	ASSERT(kms_open(&kms));
	ASSERT(kms.mode.vrefresh == 55);
	for (int i = 0; i < 2; i++) {
		show_noise(DRM_FORMAT_XRGB8888, 0, 0);
		pages[i] = buffer;
	}

	elapsed = now_ns();
	busy = clock();
	for (int i = 0; i < 50; i++)
		ASSERT(kms_flip(&kms, &pages[i % 2]));
	elapsed = now_ns() - elapsed;
	busy = clock() - busy;

	note("50 flips took %lld ms, and the client was busy for %ld us", elapsed / MS, busy);
	ASSERT(elapsed > 49 * 18300000L);
	ASSERT(busy * 1000 < elapsed / 10);

	/* Under lockdep, a parallel bus leaves the client no CPU time. */
	ASSERT(elapsed < 51 * 18400000L || (debug_kernel() && !panel_is("spi-*")));
	expect(glass_of(&image));
}

TEST(the_framebuffer_returns_after_a_kms_client, MAIN, BOUND)
{
	struct glass before;

	show_scene(&before);
	expect(&before);

	ASSERT(kms_open(&kms));
	ASSERT(kms_create(&kms, &buffer, DRM_FORMAT_XRGB8888, 128, 64));
	ASSERT(kms_show(&kms, &buffer, 0, 0));
	expect(glass_of_text(format("\n%s", get("line1"))));

	munmap(buffer.map, 4UL * 128 * 64);
	close(kms.fd);
	expect(&before);
}

TEST(an_imported_buffer_shows, BUSES, BOUND)
{
	struct udmabuf_create create = {
		.memfd = memfd_create("pixels", MFD_ALLOW_SEALING), .size = 1 << 16,
	};
	struct drm_prime_handle prime = { 0 };
	int memfd = (int)create.memfd;

	ASSERT(!ftruncate(memfd, 1 << 16) && !fcntl(memfd, F_ADD_SEALS, F_SEAL_SHRINK));
	buffer = (struct buffer){
		.format = DRM_FORMAT_XRGB8888, .pitch = 1024,
		.map = mmap(NULL, 1 << 16, PROT_READ | PROT_WRITE, MAP_SHARED, memfd, 0),
	};
	image_noise(&image);
	buffer_draw(&buffer, &image, 0, 0);

	ASSERT(kms_open(&kms));
	prime.fd = ioctl(open("/dev/udmabuf", O_RDWR), UDMABUF_CREATE, &create);
	ASSERT(!ioctl(kms.fd, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime));
	ASSERT(kms_add(&kms, &buffer, prime.handle, 128, 64));
	ASSERT(kms_show(&kms, &buffer, 0, 0));
	expect(glass_of(&image));
}

TEST(the_connector_has_the_size_from_the_tree, "*-inverted", BOUND)
{
	ASSERT(kms_open(&kms));
	ASSERT(kms.width_mm == 55 && kms.height_mm == 27);
}

/*
 * A real-time client overtakes the kernel's worker at the end of each flip, and
 * its next commit frees the flip's state. KASAN sees any later use of that.
 */
TEST(a_commit_overtakes_the_end_of_a_flip, MAIN, BOUND)
{
	struct sched_param urgent = { .sched_priority = 1 };

	ASSERT(kms_open(&kms));
	show_noise(DRM_FORMAT_XRGB8888, 0, 0);
	ASSERT(!sched_setscheduler(0, SCHED_FIFO, &urgent));

	for (int i = 0; i < 10; i++) {
		ASSERT(kms_flip(&kms, &buffer));
		ASSERT(kms_show(&kms, &buffer, 0, 0));
	}

	image_noise(&image);
	buffer_draw(&buffer, &image, 0, 0);
	ASSERT(kms_flip(&kms, &buffer));
	expect(glass_of(&image));
	ASSERT(!log_count("KASAN"));
}

TEST(a_mode_with_an_absurd_rate_is_refused, MAIN, BOUND)
{
	static const uint32_t absurd[] = { 0, 1, 10000, INT32_MAX, UINT32_MAX };

	ASSERT(kms_open(&kms) && kms_create(&kms, &buffer, DRM_FORMAT_XRGB8888, 128, 64));
	for (size_t i = 0; i < ARRAY_SIZE(absurd); i++) {
		kms.mode.clock = absurd[i];
		CHECK(!kms_show(&kms, &buffer, 0, 0), "a clock of %u kHz", absurd[i]);
	}

	kms.mode.clock = 128 * 64 * 60 / 1000;
	ASSERT(kms_show(&kms, &buffer, 0, 0));
}
