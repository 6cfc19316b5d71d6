# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's own arm64 programs for the guest, and the libraries to build st7920ctl for it.

# shellcheck source=tools/vm/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/guest.sh"

fetch_rootfs() {
	local packages

	step "Fetching $* for the guest"
	use_suite "$host_release" arm64
	mapfile -t packages < <(with_dependencies "$@")
	unpack . "${packages[@]}"

	# What the scripts of these packages would have done.
	link_usr
	mkdir -p proc sys dev run tmp pictures
	ln -sf mawk usr/bin/awk
	printf '%s\n' root:x:0:0::/:/bin/sh pi:x:1000:1000::/:/bin/sh guest:x:1001:1001::/:/bin/sh \
		>etc/passwd
	printf '%s\n' root:x:0: tty:x:5: video:x:44:pi pi:x:1000: guest:x:1001: >etc/group
}

# guest_rootfs [PACKAGE...]: sets $rootfs to a system with these beside the usual ones.
guest_rootfs() {
	rootfs=$cache/rootfs${1:+-$1}
	cached "$rootfs" fetch_rootfs bash dash coreutils findutils diffutils grep sed mawk gzip \
		util-linux iproute2 libc-bin udev systemd dbus mount kbd fonts-spleen fbset fbcat \
		libdrm-tests libgdk-pixbuf-2.0-0 webp-pixbuf-loader librsvg2-common gpiod "$@"
}

fetch_sysroot() {
	step "Fetching the libraries of st7920ctl for arm64"
	use_suite "$host_release" arm64
	if [[ $host_release == bookworm ]]; then
		unpack . libglib2.0-{0,dev} libgdk-pixbuf-2.0-{0,dev}
	else
		unpack . libglib2.0-0t64 libgio-2.0-dev libgdk-pixbuf-2.0-{0,dev}
	fi

	use_suite bookworm arm64
	unpack gpiod1 libgpiod{2,-dev}
	use_suite trixie arm64
	unpack gpiod2 libgpiod{3,-dev} libc6
}

# The libgpiod of the guest's release.
own_gpiod() {
	[[ $host_release == bookworm ]] && echo 1 || echo 2
}

# cross_environment 1|2: has "make userspace" build for the guest, with that libgpiod.
cross_environment() {
	local sysroot=$cache/sysroot lib=usr/lib/aarch64-linux-gnu gpiod=$cache/sysroot/gpiod$1

	cached "$sysroot" fetch_sysroot

	# Only these libraries are here, so the ones that they need are not looked for.
	mkdir -p "$build/gpiod$1"
	ln -sf "$gpiod/usr/include/gpiod.h" "$gpiod/$lib/libgpiod.so" "$build/gpiod$1"
	export CC=aarch64-linux-gnu-gcc PKG_CONFIG=true GPIOD=$1 CFLAGS='-O2 -Werror'
	export CPPFLAGS="-isystem $build/gpiod$1 -isystem $sysroot/$lib/glib-2.0/include
		-isystem $sysroot/usr/include/glib-2.0 -isystem $sysroot/usr/include/gdk-pixbuf-2.0"
	export LDLIBS="-L$build/gpiod$1 -L$sysroot/$lib -Wl,--allow-shlib-undefined
		-lgpiod -lgdk_pixbuf-2.0 -lgobject-2.0 -lglib-2.0"
	CPPFLAGS=${CPPFLAGS//$'\n'/} LDLIBS=${LDLIBS//$'\n'/}
}
