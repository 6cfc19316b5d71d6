# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# QEMU's Raspberry Pis, with Debian's stock kernels and their own SPI and GPIO drivers.

# shellcheck source=tools/vm/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/guest.sh"
# shellcheck source=tools/vm/qemu.sh
. "$top/tools/vm/qemu.sh"

# use_pi raspi3b|raspi2b: builds a guest, and sets $pi_qemu and $pi_tree.
use_pi() {
	local flavour=stock emulator=qemu-system-aarch64 tree=bcm2837-rpi-3-b.dtb

	[[ $1 == raspi3b ]] || flavour=stock-armhf emulator=qemu-system-arm tree=bcm2836-rpi-2-b.dtb
	build_guest $flavour pi-job
	use_new_qemu

	# The three cores that the kernel leaves alone would each spin in a thread.
	pi_qemu=("$emulator" -machine "$1" -accel "tcg,thread=single" -nic none -display none
		-monitor none -no-reboot)
	pi_tree=$(find "$kernel" -name $tree -print -quit)
}

# pi_os_tree FILE: Debian's tree, with the names and nodes that Raspberry Pi OS has for overlays.
pi_os_tree() {
	{
		dtc -q -O dts "$pi_tree" | sed '/__symbols__ {/,/};/d'
		cat <<-END
			/ { aliases { spi0 = "/soc/spi@7e204000"; }; };
			gpio: &{/soc/gpio@7e200000} {
				/delete-property/ pinctrl-0; /delete-property/ pinctrl-names;
				spi0_pins: spi0-pins { brcm,pins = <9 10 11>; brcm,function = <4>; };
				spi0_cs_pins: spi0-cs-pins { brcm,pins = <8 7>; brcm,function = <1>; };
			};
			pwm: &{/soc/pwm@7e20c000} { };
			&{/soc/spi@7e204000} {
				pinctrl-names = "default"; pinctrl-0 = <&spi0_pins &spi0_cs_pins>;
				cs-gpios = <&gpio 8 1>, <&gpio 7 1>;
				spidev@0 { compatible = "spidev"; reg = <0>; };
				spidev@1 { compatible = "spidev"; reg = <1>; };
			};
		END
	} | dtc -q -@ -o "$1"
}

# boot_pi SECONDS DTB JOB TRACE: logs each write to a register in TRACE, and the console in $console.
boot_pi() {
	local dir pid words=('earlycon=pl011,0x3f201000' keep_bootcon console=null printk.devkmsg=on
		loglevel=3 maxcpus=1 'initcall_blacklist=bcm2835_pm_driver_init,bcm2835_power_driver_init')

	dir=$(mktemp -d "$out/boot.XXXXXX")
	make_initramfs "$dir" "($3) 2>&1 | sed 's/^/<1>job: /' >/dev/kmsg; echo '<1>job ended' >/dev/kmsg"
	: >"$console"
	timeout "$1" "${pi_qemu[@]}" -kernel "$kernel/Image" -initrd "$dir/initramfs" -dtb "$2" \
		-append "${words[*]} job_console=/dev/null" -serial "file:$console" \
		-trace "memory_region_ops_write,file=$4" 2>>"$console.qemu" &
	pid=$!

	# These machines cannot power off.
	while kill -0 $pid 2>/dev/null && ! grep -q 'job ended\|Kernel panic' "$console"; do
		sleep 0.2
	done
	kill $pid 2>/dev/null || true
	wait $pid || true
	rm -r "$dir"
}
