// SPDX-License-Identifier: GPL-2.0-only
/* Prints what a framebuffer answers to the request with which st7920ctl looks for a DRM master. */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

int main(int argc, char **argv)
{
	struct fb_vblank unused;

	ioctl(open(argv[argc - 1], O_RDWR), FBIOGET_VBLANK, &unused);
	puts(strerror(errno));

	return 0;
}
