# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the scripts under tools/: places, messages and host packages.

set -euo pipefail

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034 # for the callers
cache=${ST7920_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/st7920} build=$top/build

# Such as "trixie", on Debian and on Raspberry Pi OS.
host_release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release 2>/dev/null || true)

# depmod and modprobe are not on the path of an ordinary user.
PATH=$PATH:/usr/sbin:/sbin

# These scripts run under the top Makefile, whose flags are not for kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

step() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

on_debian() {
	[[ $host_release =~ ^(bookworm|trixie)$ ]] && command -v apt-get >/dev/null
}

# logged FILE COMMAND...: a dot every five seconds, and the output in FILE.
logged() {
	local pid ticks=0

	"${@:2}" >"$1" 2>&1 </dev/null &
	pid=$!
	while kill -0 "$pid" 2>/dev/null; do
		sleep 0.1
		((++ticks % 50)) || printf . >&2
	done
	((ticks < 50)) || echo >&2
	wait "$pid"
}

# quietly COMMAND...: likewise, and shows the output on failure.
quietly() {
	local log

	log=$(mktemp)
	if ! logged "$log" "$@"; then
		tail -n 40 "$log" >&2
		die "this failed: $* (its output is in $log)"
	fi
	rm "$log"
}

# attempt COMMAND...: sets $status. Unlike "||", this lets a failed step end a function.
attempt() {
	set +e
	(set -e; "$@")
	# shellcheck disable=SC2034 # for the caller
	status=$?
	set -e
}

# is_on VALUE: for switches such as QUICK.
is_on() {
	[[ ! ${1,,} =~ ^(|0|n|no|off|false)$ ]]
}

# need PACKAGE...: installs those of these Debian packages that the host lacks.
need() {
	local package installed apt missing=() sudo=()

	command -v apt-get >/dev/null ||
		die "this needs Debian 12 or 13 (a container will do), to install: $*"

	# With the names that they provide: on Debian 13, libelf1 is libelf1t64.
	installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides} \n' |
		sed -n 's/,/ /g; s/^installed//p')
	for package; do
		[[ $installed == *" $package "* ]] || missing+=("$package")
	done
	((${#missing[@]})) || return 0

	step "Installing ${missing[*]}"
	if ((EUID)); then
		sudo -v || die "as root, run: apt-get install ${missing[*]}"
		sudo=(sudo)
	fi
	apt=("${sudo[@]}" flock /var/lib/apt env DEBIAN_FRONTEND=noninteractive
		apt-get -o DPkg::Lock::Timeout=600 -o Acquire::Retries=3 -y --no-install-recommends)

	# Another archive's broken list need not matter, and a package can move after it was listed.
	logged /dev/null "${apt[@]}" update || true
	{ apt-get -qq --no-install-recommends --print-uris install "${missing[@]}" 2>/dev/null || true; } |
		awk '{ bytes += $3 } END { if (NR) printf "==> Downloading %d packages, %.0f MB\n", NR, bytes / 1e6 }' >&2
	logged /dev/null "${apt[@]}" install "${missing[@]}" && return
	logged /dev/null "${apt[@]}" update || true
	quietly "${apt[@]}" install "${missing[@]}"
}

# cached DIR FUNCTION [INPUT...]: has FUNCTION fill DIR, unless it has already
# done so from the same input.
cached() {
	local dir=$1 sum

	mkdir -p "${dir%/*}"
	sum=$({ declare -f "$2"; echo "$host_release" "${@:3}"; } | sha256sum)
	(
		flock 9
		[[ $(cat "$dir/.complete" 2>/dev/null) != "$sum" ]] || exit 0
		rm -rf "$dir"
		mkdir -p "$dir"
		cd "$dir"
		"${@:2}"
		echo "$sum" >.complete
	) 9>"$dir.lock"
}
