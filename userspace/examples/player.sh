#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What MPD is playing. It needs the package mpc.

while :; do
	case $(mpc status %state%) in
	playing) sign=▶ ;;
	paused) sign=⏸ ;;
	*) sign=■ ;;
	esac
	time=$(mpc status %currenttime%) length=$(mpc status %totaltime%)

	printf 'title %s %s\t%s\n' "$sign" "$(mpc current -f '[%name%|%album%]')" "$(date +%H:%M)"
	printf 'text %s\n' "$(mpc current -f '[%title%|%file%]')" "$(mpc current -f '[%artist%]')"

	# A stream has no length.
	if [ "${length:-0:00}" != 0:00 ]; then
		printf 'bar %s %s\t%s\n' "$(mpc status %percenttime% | tr -d ' ')" "$time" "$length"
	elif [ $sign != ■ ]; then
		printf 'text %s\n' "$time"
	fi
	echo
	sleep 1
done | st7920ctl screen --follow "$@"
