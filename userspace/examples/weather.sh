#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The weather now, for three days, and through today. Usage: weather.sh FILE [OPTION OF st7920ctl screen]...
# FILE has three lines, like those of weather.txt.

icons=$(dirname "$0")/icons file=${1:-$(dirname "$0")/weather.txt}
[ $# = 0 ] || shift
[ -r "$file" ] || { echo "$0: cannot read $file" >&2; exit 1; }

while :; do
	# The file may be empty for a moment, while it is being written.
	{ read -r now place; read -r days; read -r hours; } <"$file"
	[ "$hours" ] || { sleep 1; continue; }
	printf 'icon %s %s\n' ☀ "$icons/sun.txt" ☁ "$icons/cloud.txt" ☂ "$icons/rain.txt"
	printf 'title %s\t%s°\n' "$place" "$now"

	# Each day is a name, a symbol and a temperature.
	echo "$days" | awk '{ printf "columns %s %s°\t%s %s°\t%s %s°\n", $2, $3, $5, $6, $8, $9
			      printf "columns %s\t%s\t%s\n", $1, $4, $7 }'
	printf 'graph %s/auto\n\n' "$(echo "$hours" | tr ' ' ';')"
	sleep 60
done | st7920ctl screen --follow "$@"
