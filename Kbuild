# SPDX-License-Identifier: GPL-2.0-only

# Out of tree there is no Kconfig to ask.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_ST7920 := m
endif

obj-$(CONFIG_ST7920) += st7920.o

st7920-y := $(addprefix drivers/st7920/,driver.o frontend/build.o screen/build.o chip/build.o \
	bus/build.o)
