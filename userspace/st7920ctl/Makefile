# SPDX-License-Identifier: GPL-2.0-only

include ../build-folder.mk

PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2

include ../warnings.mk

VERSION := $(shell . ../../dkms.conf && echo $$PACKAGE_VERSION)
LIBRARIES := gdk-pixbuf-2.0 libgpiod
# Only their headers are needed, as the commands that draw text load them when they run.
LOADED := pangoft2
NEEDED := pkg-config libgdk-pixbuf-2.0-dev libgpiod-dev libfdt-dev libpango1.0-dev
GPIOD ?= $(shell $(PKG_CONFIG) --atleast-version=2 libgpiod 2>/dev/null && echo 2 || echo 1)
SOURCES := $(filter-out wire/gpiod%,$(wildcard *.c */*.c */*/*.c)) wire/gpiod$(GPIOD).c

# These are in the folder above, as the driver for LCDd has them too.
USERSPACE := ..
include $(USERSPACE)/shared/shared.mk
SOURCES += $(SHARED_SOURCES:$(USERSPACE)/%=%)
vpath shared/%.c $(USERSPACE)

COMPILE := $(CC) -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -iquote . $(SHARED_FLAGS) \
	   $(CPPFLAGS) $(WARNINGS) $(CFLAGS) \
	   $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES) $(LOADED) 2>/dev/null))
# Debian 12 has no libfdt.pc.
LINK := $(shell $(PKG_CONFIG) --libs $(LIBRARIES) 2>/dev/null) -lfdt -lm $(LDLIBS)

# Callers with different compilers and flags share BUILD, so each recipe has its own objects.
RECIPE := $(COMPILE) $(LDFLAGS) $(LINK) $(SOURCES)
OBJ := $(BUILD)/objects/$(shell printf %s '$(subst ','\'',$(RECIPE))' | md5sum | cut -c 1-12)
OBJECTS := $(SOURCES:%.c=$(OBJ)/%.o)

.PHONY: libraries always
.DELETE_ON_ERROR:

# Its date does not tell which recipe made it.
$(BUILD)/st7920ctl: $(OBJ)/st7920ctl always
	@cmp -s $< $@ || { cp $< $@.$$$$ && mv $@.$$$$ $@; }

$(OBJ)/st7920ctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LINK)

# Reading GLib's headers for each file would take a third of the time. animation.c has its own settings.
FIRST ?= -include $(OBJ)/first.h
$(OBJ)/picture/animation.o: FIRST :=

$(OBJ)/type/own_glyphs.o: $(wildcard $(USERSPACE)/fonts/*.txt)

$(OBJ)/first.h.gch: | libraries
	@mkdir -p $(@D)
	@echo '#include <glib.h>' >$(@:.gch=)
	$(COMPILE) -o $@ $(@:.gch=)

$(OBJ)/%.o: %.c | $(OBJ)/first.h.gch
	@mkdir -p $(@D)
	$(COMPILE) $(FIRST) -MMD -MP -c -o $@ $<

libraries:
	@$(PKG_CONFIG) --exists $(LIBRARIES) $(LOADED) && \
		$(COMPILE) -E -include fdt.h -x c /dev/null >/dev/null 2>&1 || \
		{ echo "st7920ctl needs libraries; run: sudo apt install $(NEEDED)" >&2; exit 1; }

-include $(OBJECTS:.o=.d)
