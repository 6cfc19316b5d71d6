# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What the suites share: a guest with the tests in it, and ways to run them there.

# shellcheck source=tools/vm/rootfs.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../vm/rootfs.sh"
# shellcheck source=tools/vm/pi.sh
. "$top/tools/vm/pi.sh"

testing=$top/tools/testing
quick=
! is_on "${QUICK:-}" || quick=1

# build_test_guest FLAVOUR
build_test_guest() {
	need xz-utils
	kernel_tools &>/dev/null &
	guest_kernel "$1"
	kernel_tools
	build_guest "$1" selftest
	board=$out/test.dtb
	cp "$testing"/guest/{in-guest,overlay-test,dtoverlay-test,keep-drawing} "$root/bin"
	cp "$testing/guest/reports" "$root/share"
}

# verdict NAME COMMAND...: one test on the host.
verdict() {
	if "${@:2}"; then echo "ok 1 $1"; else echo "not ok 1 $1"; fi
}

# scans PICTURE TEXT: a camera at arm's length does not see the gaps between the pixels.
scans() {
	pngtopnm "$1" | ppmtopgm | pamscale -quiet -reduce 4 | pamenlarge 4 >"$1.pgm"
	[[ $(zbarimg --quiet --raw --nodbus "$1.pgm") == "$2" ]]
}

# guest SECONDS JOB COMMAND_LINE [QEMU_OPTION...]: a crash or a time-out counts as a failure.
# If $outbox names a folder, the guest can leave files there, in its /outbox.
guest() {
	local options=("${@:4}") line="$3 shares="

	if [[ ${outbox:-} ]]; then
		mapfile -t -O "${#options[@]}" options < <(share outbox "$outbox")
		line+=outbox
	fi
	if [[ ${PICTURES:-} ]]; then
		mkdir -p "$PICTURES"
		mapfile -t -O "${#options[@]}" options < <(share pictures "$PICTURES")
		line+=',pictures PICTURES=1'
	fi
	run_job "$1" "$board" "$2" "$line" "${options[@]}" ||
		grep -q '^not ok' "$console" || echo "not ok 1 the guest finishes its job"
}

# selftest TESTS COMMAND_LINE [QEMU_OPTION...]
selftest() {
	# Without fw_devlink, it is the driver that has to defer its probe.
	guest 3600 "in-guest --unbound selftest '$1' '${RIGS:-*}'" \
		"$no_fbcon fw_devlink=off ${quick:+QUICK=1} $2" "${@:3}"
}

# in_two_guests FUNCTION: calls it with 0 and with 1, at once and with files of their own.
in_two_guests() {
	local second log=$out/second.log

	console=$console.2 board=$board.2 "$1" 1 >"$log" &
	second=$!
	"$1" 0
	wait "$second"
	cat "$log"
}

make_samples() {
	quietly "$testing/host/make-samples"
}

# install_in_rootfs [PACKAGE...]: install_product, with the user's tests and what they need.
# shellcheck disable=SC2120 # most suites need no more packages
install_in_rootfs() {
	need netpbm gifsicle webp libjpeg-turbo-progs
	install_product "$@"
	mkdir -p "$system"/{tests/samples,outbox}
	quietly make -C "$top/tools" CACHE="$cache" knob vt-mode
	cp "$build/guest/$ARCH"/{knob,vt-mode} "$system/usr/local/bin"
	cp -r "$testing"/{guest/user/*,ktap.sh} "$top/userspace/examples" "$system/tests"
	install -Dm644 -t "$system/tests/manual" "$top"/Documentation/*.md
	cached "$cache/samples" make_samples "$(cat "$testing/host/make-samples")"
	cp "$cache"/samples/* "$system/tests/samples"
}

# as_user TEST [OPTION]: in real time, as these programs wait for the host's disk.
as_user() {
	disk=$system guest 1800 "TESTS='${TESTS:-}' in-guest ${2:-} enter /tests/$1" "$no_fbcon"
}

# under_systemd TEST: likewise, on a system that systemd has booted.
under_systemd() {
	disk=$system guest 900 'modprobe st7920' \
		"$no_fbcon systemd.show_status=0 next_init=/debian/tests/boot user_test=$1 TESTS=${TESTS:-}"
}
