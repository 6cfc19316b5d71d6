# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For the user's tests that run in the guest: the panel, and its glass.

# shellcheck source=tools/testing/ktap.sh
. "$(dirname "${BASH_SOURCE[0]}")/ktap.sh"

lcd=/sys/class/st7920/lcd0
# shellcheck disable=SC2034 # for the tests
samples=/tests/samples

start_udev() {
	/usr/lib/aarch64-linux-gnu/gdk-pixbuf-2.0/gdk-pixbuf-query-loaders >/tmp/loaders
	export GDK_PIXBUF_MODULE_FILE=/tmp/loaders
	export SYSTEMD_IGNORE_CHROOT=1
	/lib/systemd/systemd-udevd --daemon 2>/dev/null
	udevadm trigger --action=add --subsystem-match={st7920,graphics,drm,misc}
	udevadm settle
}

rebind() {
	local device

	device=$(readlink -f $lcd/device)
	basename "$device" >"$device/driver/unbind"
	basename "$device" >"$device/subsystem/drivers/st7920/bind"
	udevadm settle
}

# Prints the rows of the glass as they are at this moment.
look() {
	glass -p "${rig:-pi}" pbm | tail -n +3
}

keep_picture() {
	[[ ! ${PICTURES:-} ]] || glass -p "${rig:-pi}" png "/pictures/${FUNCNAME[-4]}-$RANDOM.png"
}

# Prints them once two looks agree. A test whose writers have all returned by then sets $use_sync,
# and need not sleep.
dots() {
	local before now=

	until [[ $now && $now == "$before" ]]; do
		before=$now
		if [[ ${use_sync:-} && -e $lcd/sync ]]; then echo 1 >$lcd/sync; else sleep 0.25; fi
		now=$(look)
	done
	keep_picture
	echo "$now"
}

# count [FIRST_ROW,LAST_ROW [FIRST_COLUMN-LAST_COLUMN]]: driven dots, counted from 1.
count() {
	dots | sed -n "${1:-1,\$}p" | cut -c "${2:-1-}" | tr -cd 1 | wc -c
}

# shows FILE: the glass has the dots of this plain PBM.
shows() {
	[[ $(dots | tr -d '\n') == "$(tail -n +3 "$1" | tr -cd 01)" ]]
}

# reads_as TEXT: by the virtual panel's own ROM, the glass has its letters and digits of ASCII. The
# small font is in no ROM; the kselftests compare that with its source.
reads_as() {
	local wanted seen

	[[ ! -e $lcd/font || $(<$lcd/font) == large ]] || return 0
	wanted=$(printf %b "$1" | LC_ALL=C sed 's/ //g; s/[^[:alnum:]]\+/*/g' | tr -d '\n')
	seen=$(glass -p "${rig:-pi}" text | tr -d ' \n')
	# shellcheck disable=SC2053 # a pattern
	[[ $seen == $wanted ]] || { echo "the glass reads '$seen', and not '$1'"; return 1; }
}

# shows_text TEXT: the glass reads so, and is dot for dot as it would be after echoing that.
shows_text() {
	local shown

	shown=$(dots)
	reads_as "$1" || return
	printf '%b\n' "$1" >$lcd/text
	[[ $shown == *1* && $shown == "$(dots)" ]] || { echo "the glass is not '$1'"; return 1; }
}

glass_is() {
	[[ $(look) == "$1" ]]
}

glass_is_not() {
	! glass_is "$1"
}

# Prints the glass of those rows, and leaves it empty.
glass_of() {
	st7920ctl screen "$@" 2>/dev/null
	look
	st7920ctl clear
}

# Prints the glass of those rows in a window, which leaves all else as it is.
glass_of_window() {
	st7920ctl screen --for 600 "$@" &
	eventually grep -q "^$! " $lcd/windows
	dots
	kill $!
	wait $! || true
}

# shows_the_dashboard: its row for the address is on the glass, with rows above and below it.
# The guest has no network and no sensor, so that row never changes.
shows_the_dashboard() {
	local shown row

	shown=$(dots | xargs)
	row=$(glass_of_window 'text no network' | grep 1 | xargs)
	[[ $row && $shown == *1*" $row "*1* ]] || { echo "the glass is not the dashboard"; return 1; }
}

# eventually COMMAND...: it succeeds within half a minute.
eventually() {
	local deadline=$((SECONDS + 30))

	until "$@"; do
		((SECONDS < deadline)) || { echo "never: $*"; return 1; }
		sleep 0.1
	done
}

has_text() {
	[[ $(cat $lcd/text) == "$(printf %b "$1")" ]]
}

until_text() {
	eventually has_text "$1" || { cat $lcd/text; false; }
}

# recipe PAGE TEXT: runs the block of commands in the manual that has this text.
recipe() {
	local commands

	commands=$(awk -v text="$2" '/^```/ { if (index(block, text)) printf "%s", block; block = ""; on = $0 == "```sh"; next }
		on { block = block $0 "\n" }' "/tests/manual/$1.md")
	[[ $commands ]] || { echo "$1.md has no recipe with '$2'"; return 1; }
	bash -ec 'sudo() { "$@"; }'$'\n'"$commands"
}

# as USER COMMAND...
as() {
	setpriv --reuid "$1" --regid "$1" --init-groups "${@:2}"
}

# Then the panel must have seen no breach.
run_panel_tests() {
	local status

	# Not before "&&" or "||", which would let a test carry on after a failed command.
	run_tests "${TESTS:-}"
	status=$?
	says '^breaches 0' glass status && return $status
}
