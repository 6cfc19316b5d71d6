// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws a framed sine wave on a framebuffer of any size, through mmap().
 *
 *	cc -o mmap-draw mmap-draw.c -lm
 *	./mmap-draw /dev/st7920/fb
 *
 * Draw as often as you like: the driver sends only the pixels that changed.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <math.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

static struct fb_var_screeninfo var;
static struct fb_fix_screeninfo fix;
static unsigned char *pixels;

/* Turn a pixel on by making it white, which is all ones at any colour depth. */
static void plot(size_t x, size_t y)
{
	size_t size = var.bits_per_pixel / 8;

	memset(pixels + y * fix.line_length + x * size, 0xff, size);
}

int main(int argc, char **argv)
{
	int fd;

	if (argc != 2)
		errx(2, "usage: mmap-draw /dev/fbN");

	fd = open(argv[1], O_RDWR);
	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", argv[1]);

	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "%s", argv[1]);

	memset(pixels, 0, fix.smem_len);
	for (unsigned int x = 0; x < var.xres; x++) {
		double fade = 1 - 0.7 * x / var.xres;
		double wave = var.yres * (0.5 - 0.42 * fade * sin(x / 7.0));

		for (unsigned int y = 0; y < var.yres; y++) {
			int edge = x == 0 || y == 0 || x == var.xres - 1 || y == var.yres - 1;

			if (edge || fabs(y - wave) < 2 || (y > wave && (x + y) % 4 == 0))
				plot(x, y);
		}
	}

	return 0;
}
