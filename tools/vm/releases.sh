# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Chooses a kernel from a list of packages. An update reaches Debian's mirrors in steps, and
# meanwhile a meta-package can depend on a release that is gone, so those are not asked.

# shellcheck source=tools/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# newest_release NEED...: prints the newest release of Linux 6.12 for which the names on standard
# input meet every NEED, and then the name that meets each. A NEED is a name with @ for the
# release, or several of those with | between them, the best first.
newest_release() {
	local names release need name found missing lacks=''

	names=$(cat)
	while read -r release; do
		found=() missing=''
		for need; do
			need=${need//@/$release}
			for name in ${need//|/ } ''; do
				[[ $'\n'$names$'\n' != *$'\n'"$name"$'\n'* ]] || break
			done
			found+=("$name")
			[[ $name ]] || missing+=${missing:+, }${need//|/ or }
		done

		[[ $missing ]] || { echo "$release" "${found[@]}"; return; }
		lacks=${lacks:-"the newest, $release, lacks $missing"}
	done < <(grep -oE '6\.12\.[0-9]+(\+[a-z0-9]+)*' <<<"$names" | sort -urV)

	die "the mirror has no complete release of Linux 6.12: ${lacks:-it lists none at all}." \
		"Try again in a few hours, or set ST7920_MIRROR to another mirror."
}

# kernel_needs ARCH HOST_ARCH: what it takes to build modules for that, and to boot the guests.
kernel_needs() {
	local flavour=${1/armhf/armmp}

	echo "linux-kbuild-@:$2" "linux-headers-@-"{"$flavour",common}":$1"
	[[ $1 == amd64 ]] || echo "linux-image-@-$flavour:$1|linux-image-@-$flavour-unsigned:$1"
}
