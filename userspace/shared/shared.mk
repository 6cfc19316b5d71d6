# SPDX-License-Identifier: GPL-2.0-only
# For a Makefile that builds this folder's sources. It sets USERSPACE first.

DRIVER := $(USERSPACE)/../drivers/st7920
SHARED_FLAGS := -iquote $(USERSPACE) -iquote $(DRIVER) -isystem $(USERSPACE)/shared/kernel \
		-DFONTS_FOLDER='"$(USERSPACE)/fonts"'
SHARED_SOURCES := $(wildcard $(USERSPACE)/shared/*.c)
SHARED_INCLUDES := $(wildcard $(USERSPACE)/shared/*.h $(DRIVER)/screen/charset/*.[ch] $(DRIVER)/screen/text/*.[ch])
