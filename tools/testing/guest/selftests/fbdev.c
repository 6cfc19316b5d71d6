// SPDX-License-Identifier: GPL-2.0-only
/* Graphics through /dev/fbN, with no console attached. */

#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "test.h"
#include "windows.h"

#define TRACING	"/sys/kernel/tracing/"

static struct image image;

TEST(write_shows_frames_and_small_changes, PANELS, BOUND)
{
	int fd = open(panel->fb, O_RDWR);

	image_noise(&image);
	fb_write_rows(fd, &image, 0, image.height);
	expect(glass_of(&image));
	quiet();

	for (int i = 0; i < 4; i++) {
		struct box box = random_box(&image, 12);
		unsigned int lines = panel->rotation % 180 ? box.width : box.height, bytes;

		image_flip(&image, box);
		fb_write_rows(fd, &image, box.y, box.height);
		expect(glass_of(&image));

		/* Twelve dots lie in two words at most; the instruction set may have to change. */
		bytes = settle();
		CHECK(bytes <= lines * 6 + 1, "%u bytes for %u lines", bytes, lines);
	}
}

TEST(single_rows_show, MAIN "|spi-122x32", BOUND)
{
	int fd = open(panel->fb, O_RDWR);

	image_clear(&image);
	for (int y = 0; y < image.height; y += 15) {
		image_flip(&image, (struct box){ 0, y, image.width, 1 });
		fb_write_rows(fd, &image, y, 1);
		expect(glass_of(&image));
	}
}

TEST(waiting_for_vsync_takes_a_scan, MAIN, BOUND)
{
	int fd = open(panel->fb, O_RDWR), crtc = 0;
	int64_t took = now_ns();

	for (int i = 0; i < 10; i++)
		ASSERT(!ioctl(fd, FBIO_WAITFORVSYNC, &crtc));
	took = now_ns() - took;
	CHECK(took > 9 * 18300000L && took < 11 * 18400000L, "ten waits took %ld ns", took);
}

static void map_draw_and_exit(int size)
{
	memcpy(fb_map(), image.pixel, size);
}

TEST(mmap_shows_without_fsync_and_after_exit, PANELS, BOUND)
{
	int size = 4 * panel->width * panel->height;
	uint32_t *map;

	image_noise(&image);
	join_child(start_child(map_draw_and_exit, size));
	expect(glass_of(&image));

	map = fb_map();
	for (int i = 0; i < 2; i++) {
		image_flip(&image, random_box(&image, 16));
		memcpy(map, image.pixel, size);
		expect(glass_of(&image));
	}
}

static void expect_bytes(struct box box, unsigned int expected)
{
	unsigned int bytes;

	image_flip(&image, box);
	fb_show(&image);
	expect(glass_of(&image));
	bytes = settle();
	CHECK(bytes == expected, "%u bytes for %dx%d, not %u", bytes, box.width, box.height,
	      expected);
}

TEST(only_changed_words_are_sent, BUSES, BOUND)
{
	unsigned int clears;

	image_noise(&image);
	fb_show(&image);
	quiet();
	clears = state()->clears;

	expect_bytes((struct box){ 0, 0, 128, 64 }, 1088);
	expect_bytes((struct box){ 77, 41, 1, 1 }, 4);
	expect_bytes((struct box){ 48, 8, 32, 16 }, 96);
	expect_bytes((struct box){ 16, 40, 16, 8 }, 32);
	ASSERT(state()->clears == clears);
}

TEST(a_short_gap_is_bridged_and_a_long_one_is_not, MAIN, BOUND)
{
	image_clear(&image);
	quiet();

	/* At 600 kHz a word takes 53 us, and a new address 144. */
	image_flip(&image, (struct box){ 0, 0, 1, 1 });
	expect_bytes((struct box){ 48, 0, 1, 1 }, 2 + 8);
	image_flip(&image, (struct box){ 0, 0, 1, 1 });
	expect_bytes((struct box){ 64, 0, 1, 1 }, 4 + 4);
}

TEST(the_same_frame_sends_nothing, BUSES "|spi-122x32", BOUND)
{
	image_noise(&image);
	fb_show(&image);
	quiet();

	for (int i = 0; i < 60; i++) {
		fb_show(&image);
		sleep_ns(1000 * MS / 60);
	}
	ASSERT(settle() == 0);
	expect(glass_of(&image));
}

/* Ten frames to each that the bus can take. */
TEST(a_fast_video_starves_no_row, BUSES, BOUND)
{
	static struct glass before, glass;
	int fd = open(panel->fb, O_RDWR);
	int64_t frame, start;

	quiet();
	image_noise(&image);
	start = now_ns();
	fb_write_rows(fd, &image, 0, image.height);
	settle();
	frame = (int64_t)state()->changed_ns - start;

	for (int round = 0; round < 4; round++) {
		look(&before);
		for (start = now_ns(); now_ns() < start + 3 * frame; sleep_ns(frame / 10)) {
			image_noise(&image);
			fb_write_rows(fd, &image, 0, image.height);
		}

		look(&glass);
		for (int y = 0; y < glass.height; y++)
			CHECK(memcmp(glass.dot[y], before.dot[y], glass.width), "row %d starves",
			      y);
	}

	image_noise(&image);
	start = now_ns();
	fb_write_rows(fd, &image, 0, image.height);
	expect(glass_of(&image));
	start = (int64_t)state()->changed_ns - start;
	CHECK(start < frame * (debug_kernel() ? 10 : 5) / 4,
	      "the last frame took %ld ns, and one alone %ld", start, frame);
}

TEST(a_slower_clock_changes_nothing, MAIN, UNBOUND)
{
	struct glass expected;

	sim("clock-percent 40");
	bind_panel();
	show_scene(&expected);
	expect(&expected);
}

static int count_dots(int x, int width)
{
	struct glass glass;
	int dots = 0;

	look(&glass);
	for (int y = 0; y < glass.height; y++)
		for (int i = x; i < x + width; i++)
			dots += glass.dot[y][i];

	return dots;
}

TEST(threshold_and_invert_repaint_at_once, BUSES "|spi-122x32", BOUND)
{
	static const int thresholds[] = { 128, 1, 200, 255 };
	static struct image dots;

	image_clear(&image);
	for (int x = 0; x < image.width; x++)
		image_fill(&image, (struct box){ x, 0, 1, image.height },
			   x * 255 / (image.width - 1) * 0x010101);
	fb_show(&image);

	for (size_t i = 0; i < 2 * ARRAY_SIZE(thresholds); i++) {
		unsigned int threshold = thresholds[i / 2], invert = i % 2;

		if (i) {
			set("threshold", format("%u", threshold));
			set("invert", format("%u", invert));
		}

		dots = image;
		for (int at = 0; at < image.width * image.height; at++)
			dots.pixel[at] = ((image.pixel[at] & 0xff) >= threshold) != invert;
		expect(glass_of(&dots));
	}
}

TEST(dither_keeps_the_greys_and_stands_still, BUSES, BOUND)
{
	image_clear(&image);
	for (int band = 0; band < 8; band++)
		image_fill(&image, (struct box){ 16 * band, 0, 16, 64 }, band * 255 / 7 * 0x010101);
	fb_show(&image);
	set("dither", "1");
	quiet();

	for (int band = 0; band < 8; band++) {
		int error = count_dots(16 * band, 16) - band * 1024 / 7;

		CHECK(error >= -32 && error <= 32, "band %d is off by %d dots", band, error);
	}
	ASSERT(count_dots(0, 16) == 0 && count_dots(112, 16) == 1024);

	for (int i = 0; i < 10; i++, sleep_ns(20 * MS))
		fb_show(&image);
	ASSERT(settle() == 0);
}

TEST(the_tree_can_invert, "*-inverted", BOUND)
{
	ASSERT(!strcmp(get("invert"), "1\n"));
	image_noise(&image);
	fb_show(&image);
	image_flip(&image, (struct box){ 0, 0, image.width, image.height });
	expect(glass_of(&image));
}

/* Its guest is booted with the video= option. */
TEST(sixteen_bits_a_pixel, "*-16bpp", BOUND)
{
	static uint16_t pixels[MAX_PIXELS];
	struct fb_var_screeninfo var;
	int fd = open(panel->fb, O_RDWR);

	ASSERT(!ioctl(fd, FBIOGET_VSCREENINFO, &var) && var.bits_per_pixel == 16);
	image_noise(&image);
	for (int i = 0; i < image.width * image.height; i++)
		pixels[i] = image.pixel[i];

	ASSERT(write(fd, pixels, 2UL * image.width * image.height) > 0);
	expect(glass_of(&image));
}

/* Its guest is booted with drm_fbdev_overalloc=200. */
TEST(a_second_page_shows_what_is_drawn_on_it, "*-overalloc", BOUND)
{
	size_t page = 4UL * panel->width * panel->height;
	int fd = open(panel->fb, O_RDWR);
	char *map = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	struct fb_var_screeninfo var;

	ASSERT(!ioctl(fd, FBIOGET_VSCREENINFO, &var) && var.yres_virtual == 2 * var.yres);
	for (int turn = 1; turn < 4; turn++) {
		size_t front = turn % 2 * page;

		var.yoffset = turn % 2 * var.yres;
		ASSERT(!ioctl(fd, FBIOPAN_DISPLAY, &var));
		quiet();

		image_noise(&image);
		ASSERT(pwrite(fd, image.pixel, page, front) == (ssize_t)page);
		expect(glass_of(&image));

		image_flip(&image, (struct box){ 0, 9, 128, 1 });
		ASSERT(pwrite(fd, &image.pixel[9 * 128], 512, front + 9 * 512) == 512);
		expect(glass_of(&image));

		image_noise(&image);
		memcpy(map + front, image.pixel, page);
		expect(glass_of(&image));

		settle();
		memset(map + page - front, 0xff, page);
		ASSERT(settle() == 0);
	}
}

/* Adds up what the functions of the driver have allocated since the last call. */
static long allocated(void)
{
	FILE *trace = fopen(TRACING "trace", "r");
	/* The debug kernel adds red zones to each allocation, so there count what was asked for. */
	const char *field = debug_kernel() ? "bytes_req=" : "bytes_alloc=";
	char line[512];
	long bytes = 0;

	while (fgets(line, sizeof(line), trace))
		if (strstr(line, "call_site=st7920_") ||
		    strstr(line, "call_site=__devm_drm_dev_alloc"))
			bytes += strtol(strstr(line, field) + strlen(field), NULL, 10);
	fclose(trace);
	ASSERT(!write_file(TRACING "trace", "\n"));

	return bytes;
}

TEST(little_memory_and_none_for_a_frame, BUSES, UNBOUND)
{
	struct glass scene;
	long bytes;
	int window;

	if (!exists(TRACING "trace") && system("mount -t tracefs none " TRACING " 2>/dev/null"))
		skip("this kernel cannot trace allocations; \"make test-all\" runs it");

	ASSERT(!write_file(TRACING "set_event", "kmem:kmalloc kmem:kmem_cache_alloc\n"));
	bind_panel();
	bytes = allocated();
	note("%ld bytes for the panel, and %ld KiB of pixels", bytes, vmalloc_kib("st7920_"));
	ASSERT(bytes > 16384 && (debug_kernel() || bytes < 48 * 1024));
	ASSERT(vmalloc_kib("st7920_") == 32);

	/* The font is loaded once. */
	set("line1", "°");
	allocated();

	for (int i = 0; i < 3; i++) {
		show_scene(&scene);
		expect(&scene);
		ASSERT(allocated() == 0);
	}

	/* Only writing a message allocates, and not what goes on under it. */
	set("message_ms", "0");
	set("message", "Alarm");
	allocated();
	show_scene(&scene);
	set("sync", "1");
	ASSERT(allocated() == 0);

	window = window_open(false);
	image_noise(&image);
	window_show(window, &image);
	window_print(window, "text");
	bytes = allocated();
	note("%ld bytes for a window", bytes);
	ASSERT(bytes > 4096 && bytes < 32 * 1024);
	ASSERT(!write_file(TRACING "set_event", "\n"));
}
