# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The libraries of st7920ctl: on the host, to build it for the guest, and to run it there.

# shellcheck source=tools/vm/debian.sh
. "$(dirname "${BASH_SOURCE[0]}")/debian.sh"

# shellcheck disable=SC2034 # for rootfs.sh
ctl_in_guest=(libgdk-pixbuf-2.0-0 libfdt1 gpiod libpangoft2-1.0-0 fonts-dejavu-core)

# For building it on the host.
need_ctl_libraries() {
	# shellcheck disable=SC2046 # a word for each
	need gcc $(sed -n 's/^NEEDED := //p' "$top/userspace/st7920ctl/Makefile")
}

fetch_sysroot() {
	step "Fetching the libraries of st7920ctl for arm64"
	use_suite "$host_release" arm64
	if [[ $host_release == bookworm ]]; then
		unpack . libglib2.0-{0,dev} libgdk-pixbuf-2.0-{0,dev} libfdt{1,-dev}
	else
		unpack . libglib2.0-0t64 libgio-2.0-dev libgdk-pixbuf-2.0-{0,dev} libfdt{1,-dev}
	fi

	# Only for their headers: Pango is loaded when it is needed.
	unpack . lib{pango1.0,harfbuzz,fontconfig,freetype}-dev
}

fetch_gpiod() {
	step "Fetching libgpiod $1 for arm64"
	if (($1 == 1)); then
		use_suite bookworm arm64
		unpack . libgpiod{2,-dev}
	else
		use_suite trixie arm64
		unpack . libgpiod{3,-dev} libc6
	fi
}

# The libgpiod of the guest's release.
own_gpiod() {
	[[ $host_release == bookworm ]] && echo 1 || echo 2
}

# cross_environment 1|2: has "make userspace" build for the guest, with that libgpiod.
cross_environment() {
	local sysroot=$cache/sysroot lib=usr/lib/aarch64-linux-gnu gpiod=$cache/gpiod$1

	fetched "$sysroot" fetch_sysroot
	fetched "$gpiod" fetch_gpiod "$1"

	# Only these libraries are here, so the ones that they need are not looked for.
	mkdir -p "$build/gpiod$1"
	ln -sf "$gpiod/usr/include/gpiod.h" "$gpiod/$lib/libgpiod.so" "$build/gpiod$1"
	export CC=aarch64-linux-gnu-gcc PKG_CONFIG=true GPIOD=$1 CFLAGS='-O2 -Werror'
	export CPPFLAGS="-isystem $build/gpiod$1 -isystem $sysroot/$lib/glib-2.0/include
		-isystem $sysroot/usr/include -isystem $sysroot/usr/include/glib-2.0
		-isystem $sysroot/usr/include/gdk-pixbuf-2.0 -isystem $sysroot/usr/include/pango-1.0
		-isystem $sysroot/usr/include/harfbuzz -isystem $sysroot/usr/include/freetype2"
	export LDFLAGS="-L$build/gpiod$1 -L$sysroot/$lib -Wl,--allow-shlib-undefined"
	export LDLIBS="-lgpiod -lgdk_pixbuf-2.0 -lgobject-2.0 -lglib-2.0"
	CPPFLAGS=${CPPFLAGS//$'\n'/}
}
