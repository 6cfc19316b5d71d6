// SPDX-License-Identifier: GPL-2.0-only
/* Opens windows, and draws in them. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "windows.h"

const char *window_path(void)
{
	return format("/dev/st7920-window%s", basename(panel->lcd) + strlen("lcd"));
}

const char *light_path(void)
{
	return format("/dev/st7920-light%s", basename(panel->lcd) + strlen("lcd"));
}

int dialog_open(void)
{
	int window = open(window_path(), O_RDWR | O_NONBLOCK | O_CLOEXEC);

	window_print(window, "\033[?7920h");

	return window;
}

int window_open(bool idle)
{
	int window = open(window_path(), O_WRONLY | O_CLOEXEC | (idle ? O_APPEND : 0));

	ASSERT(window >= 0);

	return window;
}

void window_print(int window, const char *text)
{
	ASSERT(write(window, text, strlen(text)) == (ssize_t)strlen(text));
}

size_t image_to_pbm(const struct image *image, char pbm[PBM_BYTES])
{
	size_t len = sprintf(pbm, "P4\n%d %d\n", image->width, image->height);

	/* The bits after the end of a row are ones, which must not show. */
	for (int y = 0; y < image->height; y++) {
		for (int x = 0; x < image->width; x += 8) {
			int byte = 0;

			for (int i = x; i < x + 8; i++)
				byte = byte << 1 |
				       (i >= image->width || image->pixel[y * image->width + i]);
			pbm[len++] = (char)byte;
		}
	}

	return len;
}

void window_show(int window, const struct image *image)
{
	char pbm[PBM_BYTES];
	size_t len = image_to_pbm(image, pbm);

	ASSERT(write(window, pbm, len) == (ssize_t)len);
}
