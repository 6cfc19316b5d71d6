# SPDX-License-Identifier: GPL-2.0-only
# Sets BUILD, the folder for what is built. Make would take a name with a space for two files.

BUILD ?= $(abspath ../../build)

ifneq ($(words $(BUILD)),1)
$(error BUILD must name a folder with no space in its path, and not '$(BUILD)')
endif
