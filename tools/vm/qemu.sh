# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A QEMU as new as that of Debian 13. Debian 12's own lacks the Raspberry Pi's SPI controller, and
# takes more than twice the CPU time over a guest that starts many programs.

# shellcheck source=tools/vm/debian.sh
. "$(dirname "${BASH_SOURCE[0]}")/debian.sh"

fetch_qemu() {
	step "Fetching a newer QEMU"
	use_suite bookworm-backports "$host_arch"
	unpack . qemu-system-{arm,common}

	# With this link, QEMU looks for its files here, and not among those of the system's QEMU.
	ln -s ../.. usr/bin/qemu-bundle
}

# Puts it first on the path.
use_new_qemu() {
	[[ $host_release == bookworm ]] || return 0

	fetched "$cache/qemu" fetch_qemu
	PATH=$cache/qemu/usr/bin:$PATH
}

# Likewise, if it can be had.
prefer_new_qemu() {
	attempt use_new_qemu
	if ((status == 0)); then use_new_qemu; else step "Going on with this system's own QEMU"; fi
}
