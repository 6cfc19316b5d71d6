# SPDX-License-Identifier: GPL-2.0-only
# The entry points. Kbuild has the module's own rules.

KERNELRELEASE ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KERNELRELEASE)/build

.PHONY: all modules overlays fonts userspace install uninstall deb clean
.PHONY: demo test test-debug lint bench fuzz

all: modules overlays fonts userspace

modules:
	@tools/packaging/check-headers "$(KDIR)" "$(KERNELRELEASE)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

overlays:
	$(MAKE) -C dt-bindings/overlays

fonts:
	$(MAKE) -C userspace/fonts

userspace:
	$(MAKE) -C userspace/st7920ctl

install uninstall:
	@KDIR="$(KDIR)" KERNELRELEASE="$(KERNELRELEASE)" tools/packaging/install $@

deb:
	@tools/packaging/deb

demo:
	@tools/vm/demo

test:
	@tools/testing/run stock

test-debug:
	@tools/testing/run debug

lint:
	@tools/testing/host/lint

fuzz:
	@tools/testing/host/fuzz

bench:
	@tools/bench/run

clean:
	rm -rf build
	[ ! -d "$(KDIR)" ] || $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean
