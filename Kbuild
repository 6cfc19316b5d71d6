# SPDX-License-Identifier: GPL-2.0-only

# Out of tree there is no Kconfig to ask.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_ST7920 := m
endif

obj-$(CONFIG_ST7920) += st7920.o

st7920-y := $(addprefix drivers/st7920/, \
	bus.o charset.o chip.o chip_st7066.o chip_st7920.o compose.o core.o decode.o diff.o \
	glyph.o kms.o layout.o parallel.o picture.o power.o repair.o serial.o sysfs.o text.o \
	wiring.o worker.o)
st7920-$(CONFIG_DRM_FBDEV_EMULATION) += drivers/st7920/fbdev.o
