#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A server's pages in turn: the time, the load and the disks.

while :; do
	printf 'title %s\t%s\nbig %s\n\n' "$(uname -n)" "$(date +'%d %b')" "$(date +%H:%M)"
	sleep 4

	for _ in 1 2 3 4; do
		read -r load _ </proc/loadavg
		printf 'title Load\t%s\ngraph %s/%s\n\n' "$load" "$load" "$(nproc)"
		sleep 1
	done

	echo 'title Disks'
	df -x tmpfs -x devtmpfs --output=pcent,target | awk 'NR > 1 { print "bar", $1, $2 "\t" $1 }'
	echo
	sleep 4
done | st7920ctl screen --follow "$@"
