#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A status screen: the time, the address, the temperature and the load.
#
# Usage: status.sh [PANEL]

lcd=/sys/class/st7920/${1:-lcd0}
sensor=/sys/class/thermal/thermal_zone0/temp

while :; do
	address=$(ip -4 -o address show scope global | awk '{ sub("/.*", "", $4); print $4; exit }')
	temperature=--
	[ ! -r $sensor ] || temperature=$(awk '{ printf "%.1f", $1 / 1000 }' $sensor)
	read -r load _ </proc/loadavg

	# The whole screen each time: the driver sends only what changed.
	printf '%s\n%s°C load %s\n%s\n%s\n' "${address:-no network}" "$temperature" "$load" \
		"$(uname -n | cut -c 1-16)" "$(date +%T)" >"$lcd/text" || exit
	sleep 1
done
