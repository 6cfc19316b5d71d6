#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A 3D printer's status. Usage: printer.sh FILE [OPTION OF st7920ctl screen]...
# FILE has one line, like that of printer.txt, which the printer's software keeps up to date.

icons=$(dirname "$0")/icons file=${1:-$(dirname "$0")/printer.txt}
[ $# = 0 ] || shift
[ -r "$file" ] || { echo "$0: cannot read $file" >&2; exit 1; }

while :; do
	# The file may be empty for a moment, while it is being written.
	read -r nozzle target bed fan percent left x y z <"$file"
	[ "$z" ] || { sleep 1; continue; }
	# A character LCD takes the first picture of each pair, and an ST7920 the second.
	printf 'icon %s %s\n' 🔥 "$icons/nozzle-5x8.txt" 🔥 "$icons/nozzle.txt" \
		🛏 "$icons/bed-5x8.txt" 🛏 "$icons/bed.txt" 🌀 "$icons/fan-5x8.txt" 🌀 "$icons/fan.txt"
	echo 'font large'
	printf 'text 🔥%s/%s°\t🌀%s%%\n' "$nozzle" "$target" "$fan"
	printf 'text 🛏%s°\t%s\n' "$bed" "$left"
	printf 'bar %s\t%s%%\n' "$percent" "$percent"
	printf 'columns X%s\tY%s\tZ%s\n\n' "$x" "$y" "$z"
	sleep 1
done | st7920ctl screen --follow "$@"
