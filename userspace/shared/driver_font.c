// SPDX-License-Identifier: GPL-2.0-only
/* Reads the driver's bitmap fonts from the firmware folders. */

#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "shared/driver_font.h"

static struct st7920_font *read_font(int fd, unsigned int width, unsigned int height)
{
	struct st7920_font *font;
	const char *fault;
	struct stat info;
	void *file;

	if (fstat(fd, &info))
		return NULL;

	file = mmap(NULL, info.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
	if (file == MAP_FAILED)
		return NULL;

	font = st7920_font_parse(file, info.st_size, width, height, &fault);
	munmap(file, info.st_size);

	return font;
}

struct st7920_font *driver_font_read(unsigned int width, unsigned int height)
{
	/* The folders that the kernel's firmware loader searches, in its order. */
	static const char * const folders[] = { "/lib/firmware/updates", "/lib/firmware" };

	for (size_t i = 0; i < sizeof(folders) / sizeof(*folders); i++) {
		struct st7920_font *font;
		char path[64];
		int fd;

		snprintf(path, sizeof(path), "%s/st7920/%ux%u.psf", folders[i], width, height);
		fd = open(path, O_RDONLY | O_CLOEXEC);
		if (fd < 0)
			continue;

		font = read_font(fd, width, height);
		close(fd);

		return font;
	}

	return NULL;
}
