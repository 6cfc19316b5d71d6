/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_EMBED_H
#define CTL_EMBED_H

/* Build the text of a file in userspace/fonts into the program, as the string @name. */
#define EMBED(name, file) \
	__asm__(".pushsection .rodata\n" #name ": .incbin \"" FONTS_FOLDER "/" file "\"\n" \
		".byte 0\n.popsection"); \
	extern const char name[] __attribute__((visibility("hidden")))

#endif
