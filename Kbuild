# SPDX-License-Identifier: GPL-2.0-only

# Out of tree there is no Kconfig to ask.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_ST7920 := m
endif

obj-$(CONFIG_ST7920) += st7920.o

st7920-y := $(addprefix drivers/st7920/, driver.o \
	$(addprefix frontend/, glyph.o kms.o sysfs.o) \
	$(addprefix screen/, charset.o decode.o layout_st7920.o picture.o rows.o text.o) \
	$(addprefix chip/, basic.o diff.o power.o repair.o st7066.o st7920.o worker.o) \
	$(addprefix bus/, bus.o parallel.o serial.o wiring.o))
st7920-$(CONFIG_DRM_FBDEV_EMULATION) += drivers/st7920/frontend/fbdev.o
