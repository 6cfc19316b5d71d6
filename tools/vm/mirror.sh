# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Where Debian's archives are, as the host's apt knows them.

# shellcheck source=tools/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# host_source PATTERN: where the host gets the first suite that matches.
host_source() {
	# shellcheck disable=SC2016 # apt expands these
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk -v suite="^($1)\$" '$1 ~ suite && $2 !~ /raspberrypi|raspbian/ && !found++ { print $2 }'
}

# Prints nothing if there is none. Other archives than Debian's have a "stable" too.
known_mirror() {
	local mirror=${ST7920_MIRROR:-}

	if on_debian; then
		mirror=${mirror:-$(host_source "$host_release")}
		mirror=${mirror:-$(host_source '(old)?stable')}
	fi
	echo "$mirror"
}

debian_mirror() {
	known_mirror | grep . || die "apt knows no Debian mirror here; set ST7920_MIRROR to one"
}

# security_mirror MIRROR: the archive of security updates that goes with it.
security_mirror() {
	local mirror=${ST7920_SECURITY_MIRROR:-$(host_source '(bookworm|trixie|(old)?stable)-security')}

	echo "${mirror:-${1%/}-security}"
}
