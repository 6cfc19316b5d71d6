# SPDX-License-Identifier: GPL-2.0-only
# The pure parts of the driver, as ordinary C.
PURE := $(addprefix $(TOP)/drivers/st7920/,frontend/sysfs/glyph_format.c \
	$(addprefix screen/,charlcd.c) \
	$(addprefix screen/layout/,message_pages.c picture.c st7066.c st7920.c st7920_pixels.c \
		st7920_text.c window_scene.c) \
	$(addprefix screen/text/,line_break.c row_cells.c scene_text.c terminal_page.c \
		utf8_decode.c writers.c) \
	$(addprefix screen/charset/,accents.c cgram_slots.c charset_st7066.c charset_st7920.c \
		psf_font.c) \
	$(addprefix chip/,basic_instructions.c diff.c send.c st7066.c)) $(USERSPACE)/shared/utf8.c \
	$(wildcard $(TOP)/drivers/st7920/*/*.h $(TOP)/drivers/st7920/*/*/*.h) \
	$(wildcard testing/host/unit/include/*/*.h testing/host/unit/*.h)
