// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "console.h"

void console_print(int fd, const char *text)
{
	ASSERT(write(fd, text, strlen(text)) == (ssize_t)strlen(text));
}

int console_open(int number)
{
	struct fb_con2fbmap map = { number, strtoul(panel->fb + strlen("/dev/fb"), NULL, 10) };
	int fb = open(panel->fb, O_RDWR);
	int fd = open(format("/dev/tty%d", number), O_RDWR | O_NOCTTY);

	ASSERT(!ioctl(fb, FBIOPUT_CON2FBMAP, &map));
	ASSERT(!ioctl(fd, VT_ACTIVATE, number) && !ioctl(fd, VT_WAITACTIVE, number));
	close(fb);
	console_print(fd, "\033c\033[?25l");

	return fd;
}

void console_paint(int fd, struct image *image, int row, const char *text)
{
	static unsigned char glyphs[512][32];
	struct console_font_op font = { KD_FONT_OP_GET, 0, 8, 32, 512, glyphs[0] };

	ASSERT(!ioctl(fd, KDFONTOP, &font));
	for (unsigned int left = 0; *text; text++, left += font.width)
		for (unsigned int y = 0; y < font.height; y++)
			for (unsigned int x = 0; x < font.width; x++)
				image->pixel[(row * font.height + y) * image->width + left + x] =
					glyphs[(unsigned char)*text][y] & (0x80 >> x) ? WHITE : 0;
}
