# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For the user's tests that play a made-up knob.

# shellcheck source=tools/testing/guest/user/glass.sh
. "$(dirname "${BASH_SOURCE[0]}")/glass.sh"

# Makes a knob as wiring.md has it. It is there until unplug_knob, or the end of the test.
plug_knob() {
	eventually test ! -e /dev/input/event2
	rm -f /tmp/{moves,played}
	mkfifo /tmp/{moves,played}
	knob ok </tmp/moves >/tmp/played &
	knob_id=$!
	exec 8>/tmp/moves 9</tmp/played
	eventually test -e /dev/input/event2
	udevadm settle
}

unplug_knob() {
	kill "$knob_id"
	wait "$knob_id" || true
}

# plug_other ARGUMENT...: makes one more device as knob.c does, which plays what is written to descriptor 3.
plug_other() {
	rm -f others
	mkfifo others
	knob "$@" <others &
	exec 3>others
	eventually test -e /dev/input/event3
}

# play MOVES: as knob.c takes them. It returns when all have been made.
play() {
	echo "$1." >&8
	read -r <&9
}

# clicks COUNT MOVE
clicks() {
	printf "%${1}s" '' | tr ' ' "$2"
}

has_windows() {
	[[ $(wc -l <$lcd/windows) == "$1" ]]
}

# ask COMMAND...: starts it, and waits for its window.
ask() {
	st7920ctl "$@" >answer 2>said <&0 &
	asking=$!
	eventually grep -q "^$! " $lcd/windows
}

# answers STATUS OUTPUT
answers() {
	local status=0

	wait "$asking" || status=$?
	[[ "$status $(xargs <answer)" == "$1 $2" ]] || { echo "status $status: $(cat answer said)"; return 1; }
}

has_said() {
	[[ $(xargs <words) == "$1" ]]
}

# is_listening PROCESS [DEVICE]: it has opened that, or the knob's button.
is_listening() {
	[[ $(readlink /proc/"$1"/fd/*) == *"${2:-event1}"* ]]
}

# glass_of_dialog COMMAND ARGUMENT...: prints the first glass of a dialog.
glass_of_dialog() {
	st7920ctl "$1" --input none --timeout 600 "${@:2}" >/dev/null &
	eventually grep -q "^$! " $lcd/windows
	dots
	kill $!
	wait $! || true
}

# comes GLASS
comes() {
	[[ $1 == *1* ]]
	eventually glass_is "$1" || { echo 'but:'; look; return 1; }
	keep_picture
}

is_lit() {
	glass status | grep -q '^backlight on'
}

is_dark() {
	glass status | grep -q '^backlight off'
}

# on_terminal SCRIPT: types its input into a shell that has job control.
on_terminal() {
	mkdir -p /dev/pts
	mountpoint -q /dev/pts || mount -t devpts devpts /dev/pts
	script -qec "bash --norc -ic '$1'" /dev/null >typed
}

has_no_tool_running() {
	! grep -qs '(st7920ctl) [^Z]' /proc/[0-9]*/stat
}
