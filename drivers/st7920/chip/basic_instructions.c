// SPDX-License-Identifier: GPL-2.0-only
/* The basic instruction set, which the ST7920 and the ST7066 share. */

#include <linux/minmax.h>

#include "controller.h"
#include "instructions.h"

void st7920_basic_set(struct st7920_chip *chip, u8 *reg, u8 instruction)
{
	if (*reg != instruction)
		st7920_bus_command(chip->bus, instruction);
	*reg = instruction;
}

void st7920_basic_clear(struct st7920_chip *chip)
{
	st7920_bus_command(chip->bus, DISPLAY_CLEAR);
	st7920_bus_delay(chip->bus, CLEAR_US * NSEC_PER_USEC);
}

/*
 * Make a chip on a parallel bus agree with the driver on where a byte starts.
 *
 * Three pulses of E with 3 on DB4-DB7 leave it in 8-bit mode, whatever mode it was in and even half
 * way through a byte. On a 4-bit bus, a 2 then selects 4-bit mode again. An ST7920 on that bus
 * first gets two 2s, which select its basic instruction set: otherwise 33h would change the bits DL
 * and RE at once, which is not allowed.
 *
 * To an ST7066, 33h also means one-line mode, which is visible. So the pulses go out together
 * with the Function Set @then, which ends that mode.
 */
static void st7920_basic_resync_parallel(struct st7920_chip *chip, u8 function, u8 then, bool cold)
{
	struct st7920_bus *bus = chip->bus;
	u8 cycles[ST7920_MAX_CYCLES];
	int i, count = 0, slow = 0;

	st7920_bus_set_in_step(bus, false);

	/*
	 * On a 4-bit bus the chip may be holding a first nibble of 0. The nibble 2 or 3 sent below
	 * would complete that to Return Home, which needs a long wait. So send 88h first: it leaves
	 * no 0 pending, and if no nibble was pending it only sets an address.
	 */
	for (i = 0; !cold && i < 2; i++)
		st7920_bus_command(bus, SET_DDRAM_ADDRESS | 8);

	for (i = bus->four_bit && chip->controller->extended ? -2 : 0; i < 3 + bus->four_bit; i++)
		cycles[count++] = i >= 0 && i < 3 ? function | FUNCTION_DL : function;

	/*
	 * A chip that has just started needs long waits. An ST7920 on a 4-bit bus has had four of
	 * them before the third 3, which may turn graphics on while the display is off. That must
	 * not last, so the rest follows at once.
	 */
	if (cold)
		slow = min(count, 4);
	for (i = 0; i < slow; i++) {
		st7920_bus_cycles(bus, &cycles[i], 1);
		st7920_bus_delay(bus, HOME_US * NSEC_PER_USEC);
	}

	cycles[count++] = then;
	if (bus->four_bit)
		cycles[count++] = then << 4;
	st7920_bus_cycles(bus, cycles + slow, count - slow);

	st7920_bus_set_in_step(bus, true);
}

void st7920_basic_resync(struct st7920_chip *chip, u8 function, u8 then, bool cold)
{
	chip->regs.function = then;
	if (chip->bus->ops->cycles) {
		st7920_basic_resync_parallel(chip, function, then, cold);
		return;
	}

	/*
	 * On a serial bus, send Function Set twice: each sync byte tells the chip where a byte
	 * starts, but the first instruction may be lost.
	 */
	st7920_bus_command(chip->bus, function);
	if (cold)
		st7920_bus_delay(chip->bus, HOME_US * NSEC_PER_USEC);
	st7920_bus_command(chip->bus, then);
}

void st7920_basic_start(struct st7920_chip *chip, bool cold)
{
	struct st7920_registers *regs = &chip->regs;

	if (cold) {
		/* Wait longer around Display Control, as the data sheet asks at start-up. */
		st7920_bus_delay(chip->bus, 100 * NSEC_PER_USEC);
		st7920_bus_command(chip->bus, DISPLAY_CONTROL);
		st7920_bus_delay(chip->bus, 100 * NSEC_PER_USEC);
		st7920_basic_clear(chip);
		*regs = (struct st7920_registers){ .function = regs->function };
	} else if (regs->display) {
		/*
		 * A brown-out may have turned the display off. Turn it on again now, as writing
		 * GDRAM would otherwise set the graphics bit (G) while the display is off.
		 */
		st7920_bus_command(chip->bus, regs->display);
	}

	st7920_bus_command(chip->bus, ENTRY_MODE_SET | ENTRY_ID);
	regs->address = 0;
}

static u8 st7920_display_control(const struct st7920_view *view)
{
	static const u8 bits[] = {
		[ST7920_CURSOR_UNDERLINE] = DISPLAY_C,
		[ST7920_CURSOR_BLINK] = DISPLAY_B,
		[ST7920_CURSOR_BOTH] = DISPLAY_C | DISPLAY_B,
	};

	return DISPLAY_CONTROL | DISPLAY_D | bits[view->cursor];
}

bool st7920_basic_shows(const struct st7920_chip *chip, const struct st7920_view *view)
{
	const struct st7920_registers *regs = &chip->regs;

	return regs->homed && regs->shift == view->shift &&
	       regs->display == st7920_display_control(view) &&
	       (!view->cursor || regs->address == (SET_DDRAM_ADDRESS | view->cursor_address));
}

void st7920_basic_home(struct st7920_chip *chip)
{
	st7920_bus_command(chip->bus, RETURN_HOME);
	st7920_bus_delay(chip->bus, HOME_US * NSEC_PER_USEC);
	chip->regs.homed = true;
	chip->regs.shift = 0;
	chip->regs.address = 0;
}

static void st7920_basic_shift(struct st7920_chip *chip, unsigned int shift)
{
	struct st7920_registers *regs = &chip->regs;
	unsigned int units = chip->controller->shifts;
	unsigned int left, i;
	bool right;

	if (!regs->homed)
		st7920_basic_home(chip);

	left = (shift + units - regs->shift) % units;
	right = left > units / 2;
	for (i = right ? units - left : left; i; i--)
		st7920_bus_command(chip->bus,
				   CURSOR_DISPLAY_SHIFT | SHIFT_SC | (right ? SHIFT_RL : 0));
	regs->shift = shift;
}

void st7920_basic_show(struct st7920_chip *chip, const struct st7920_view *view)
{
	struct st7920_registers *regs = &chip->regs;

	st7920_basic_shift(chip, view->shift);

	/* Place the cursor by setting the address counter, which the cursor follows. */
	if (view->cursor)
		st7920_basic_set(chip, &regs->address, SET_DDRAM_ADDRESS | view->cursor_address);

	st7920_basic_set(chip, &regs->display, st7920_display_control(view));
	chip->cursor_on = view->cursor || (chip->cursor_on && chip->bus->error);
}
