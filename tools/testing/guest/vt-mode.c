// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts the console on standard input in graphics mode, as a desktop does, or back.
 *
 * Usage: vt-mode graphics|text
 */

#include <linux/kd.h>
#include <string.h>
#include <sys/ioctl.h>

int main(int argc, char **argv)
{
	return argc != 2 || ioctl(0, KDSETMODE, strcmp(argv[1], "text") ? KD_GRAPHICS : KD_TEXT);
}
