# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's own arm64 programs for the guest.

# shellcheck source=tools/vm/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/guest.sh"
# shellcheck source=tools/vm/sysroot.sh
. "$top/tools/vm/sysroot.sh"

# For the suite "clients", the benchmark and the manual's pictures.
# shellcheck disable=SC2034 # for those
clients=(lcdproc python3-{pil,luma.core})

# For the suite "programs", and the manual's pictures of them.
# shellcheck disable=SC2034 # for those
large_programs=(ffmpeg fbi weston seatd psmisc python3-{pil,numpy,luma.core,pygame} libegl1 libgles2
	libgl1-mesa-dri mpv gstreamer1.0-{tools,plugins-base,plugins-bad} python3-pyqt5
	xserver-xorg-core xserver-xorg-video-fbdev lcdproc lcd4linux htop)

fetch_rootfs() {
	step "Fetching Debian's programs for the guest"
	use_suite "$host_release" arm64
	unpack_with_dependencies . "$@"

	# What the scripts of these packages would have done.
	link_usr
	mkdir -p proc sys dev run tmp
	ln -sf mawk usr/bin/awk
	printf '%s\n' root:x:0:0::/:/bin/sh pi:x:1000:1000::/:/bin/sh guest:x:1001:1001::/:/bin/sh \
		nobody:x:65534:65534::/:/bin/sh >etc/passwd
	printf '%s\n' root:x:0: tty:x:5: video:x:44:pi pi:x:1000: guest:x:1001: >etc/group
}

# guest_rootfs [PACKAGE...]: sets $rootfs to a system with these beside the usual ones.
guest_rootfs() {
	rootfs=$cache/rootfs${1:+-$(echo "$@" | md5sum | cut -c 1-8)}
	fetched "$rootfs" fetch_rootfs bash dash coreutils findutils diffutils grep sed mawk gzip \
		util-linux bsdutils iproute2 libc-bin udev systemd dbus mount kbd fonts-spleen fbset fbcat \
		libdrm-tests webp-pixbuf-loader librsvg2-common qrencode whiptail ncurses-{base,bin} \
		"${ctl_in_guest[@]}" "$@"
}

# Downloads it meanwhile. If that fails, the next call of guest_rootfs says why.
prefetch_rootfs() {
	# shellcheck disable=SC2119 # no more packages
	(guest_rootfs; cross_environment "$(own_gpiod)") &>/dev/null </dev/null &
}

install_for_guest() {
	cross_environment "$(own_gpiod)"
	ST7920_BUILD=$build/guest/userspace quietly make -C "$top" -j"$(nproc)" install DESTDIR="$PWD/root"
}

# Sets $product to a folder with what "make install" puts in the guest; that runs again only
# when a source has changed.
guest_product() {
	cached "$build/guest/product" install_for_guest "$cache" "$(cd "$top" &&
		find Makefile Kbuild dkms.conf drivers dt-bindings userspace tools/{lib.sh,packaging,vm} -type f -printf '%p %T@\n')"
	product=$build/guest/product/root
}

# install_product [PACKAGE...]: sets $system to a copy of that system, with the product installed in it.
install_product() {
	need e2fsprogs
	guest_rootfs "$@"
	system=$(mktemp -d "$cache/system.XXXXXX")
	trap 'rm -r "$system"' EXIT
	cp -al "$rootfs/." "$system"
	chmod 755 "$system"
	mkdir -p "$system"/{lib/modules,share}

	step "Installing into the guest"
	guest_product
	tar -C "$product" -c . | tar -C "$system" -x --keep-directory-symlink
	cp "$root"/bin/{busybox,glass,mmap-draw} "$top"/tools/vm/start-{udev,mpd} "$system/usr/local/bin"
	sed -i '$a input:x:102:' "$system/etc/group"
	cp "$root/share/rom.bin" "$system/share"
}
