# SPDX-License-Identifier: GPL-2.0-only
"""Checks the rows that the stand-ins for other libraries give the driver.

The panel is a folder of plain files. The guest's libraries-test has the glass.
"""

import sys
import tempfile
import unittest
import warnings
from pathlib import Path
from unittest import mock

import st7920
from st7920 import adafruit, digitalio, i2c_lcd, rplcd

HEART = [0, 10, 31, 31, 14, 4, 0, 0]


class PanelTest(unittest.TestCase):
    def plug(self, columns, rows):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        st7920._CLASS = Path(folder.name)
        st7920._stand_in._models.clear()
        st7920._stand_in._by_address.clear()
        self.lcd = self.add_panel("lcd0", "1-0027", columns, rows)

    def add_panel(self, name, device, columns=16, rows=2):
        lcd = st7920._CLASS / name
        (lcd / "backlight").mkdir(parents=True)
        (st7920._CLASS / "i2c-1" / device).mkdir(parents=True)
        (lcd / "device").symlink_to(st7920._CLASS / "i2c-1" / device)
        files = {"columns": columns, "rows": rows, "hardware_shift": 0,
                 "cursor": "off", "cursor_position": "0 0",
                 "backlight/brightness": 0, "backlight/max_brightness": 100,
                 "backlight/bl_power": 0}
        files.update((f"line{n}", "") for n in range(rows))
        files.update((f"glyph{n}", "") for n in range(8))
        for name, value in files.items():
            (lcd / name).write_text(f"{value}\n")
        return lcd

    def setUp(self):
        self.plug(16, 2)

        # A clock that goes on only by sleeping, and at once.
        self.now = 1000.0
        clock = mock.patch("st7920._hd44780.time",
                           monotonic=lambda: self.now, sleep=self.sleep)
        clock.start()
        self.addCleanup(clock.stop)

    def sleep(self, seconds):
        self.now += seconds

    def has(self, name, value, lcd=None):
        # A write does not shorten a plain file, so only its first line counts.
        text = ((lcd or self.lcd) / name).read_text("utf-8").split("\n")[0]
        self.assertEqual(text.rstrip(" "), value, name)

    def shows(self, *rows, lcd=None):
        for row in range(int((self.lcd / "rows").read_text())):
            self.has(f"line{row}", rows[row] if row < len(rows) else "", lcd)


class RPLCD(PanelTest):
    def test_a_degree_and_a_block_but_not_in_a_word(self):
        lcd = rplcd.CharLCD()
        for parts, row in (
            (["17", "\xdfC"], "17°C"), (["21\xdfc \xdf"], "21°c °"),
            (["Value\xdfF"], "Value°F"), (["Größe weiß"], "Größe weiß"),
            ("Fuß", "Fuß"), (["STRAßE ßen"], "STRAßE ßen"),
            (["CPU\xff\xff \xffOK"], "CPU██ █OK"), ("CPU\xff\xff", "CPU██"),
            (["Haÿ Queensrÿche"], "Haÿ Queensrÿche"),
        ):
            lcd.clear()
            for part in parts:
                lcd.write_string(part)
            self.shows(row)

    def test_its_other_names(self):
        from st7920.rplcd import CursorMode, cleared, cursor, gpio
        from st7920.rplcd.codecs import A00Codec
        from st7920.rplcd.i2c import CharLCD

        self.assertIs(gpio.CharLCD, CharLCD)
        lcd = CharLCD("PCF8574", 0x3F)
        lcd.write_string("gone")
        with cleared(lcd), cursor(lcd, 1, 2):
            for code in lcd.codec.encode("a") + A00Codec().encode("°"):
                lcd.write(code)
        lcd.cursor_mode = CursorMode.blink
        lcd._set_backlight_enabled(False)
        self.shows("", "  a\ue1df")
        self.has("cursor", "blink")
        self.has("cursor_position", "1 4")
        self.has("backlight/brightness", "0")

    def test_what_overflows_a_smaller_panel_is_out_of_sight(self):
        text = "Parcel at the back door, signed for at noon"
        rplcd.CharLCD("PCF8574", 0x27, cols=20, rows=4).write_string(text)
        self.shows("Parcel at the ba", "oor, signed for")
        lcd = rplcd.CharLCD("PCF8574", 0x27, None, 1, 20, 4)
        lcd.cursor_pos = 2, 0
        lcd.write_string("hidden")
        self.shows()
        lcd.shift_display(-20)
        self.shows("hidden")

    def test_with_no_size_it_has_the_panels(self):
        lcd = rplcd.CharLCD("PCF8574", 0x27)
        lcd.write_string("x" * 17)
        self.shows("x" * 16, "x")
        with self.assertRaisesRegex(ValueError, "not on 2 rows of 16"):
            lcd.cursor_pos = 2, 0

    def test_commands(self):
        self.plug(20, 4)
        lcd = rplcd.CharLCD(cols=20, rows=4)
        lcd.command(0x48)
        for row in HEART:
            lcd.write(row)
        lcd.command(0x94)
        lcd.write_string("third\r\n\x01")
        self.shows("", "", "third", "\ue001")
        self.has("glyph1", "0 a 1f 1f e 4 0 0")

    def test_a_panel_of_two_chips_has_a_line_for_each_row(self):
        self.plug(40, 4)
        rplcd.CharLCD().write_string("a" * 40 + "b" * 40 + "c\r\nd")
        self.shows("a" * 40, "b" * 40, "c", "d")

    def test_clear_removes_what_another_program_wrote(self):
        lcd = rplcd.CharLCD()
        lcd.panel.lines[1] = "other"
        lcd.write_string("mine")
        self.shows("mine", "other")
        lcd.clear()
        self.shows()


class Adafruit(PanelTest):
    def test_the_older_library(self):
        lcd = adafruit.Adafruit_CharLCD(1, 2, 3, 4, 5, 6, 16, 2, 7)
        lcd.create_char(1, HEART)
        lcd.set_cursor(2, 0)
        lcd.message("a row that is too long\n\x01\xe1€")
        self.shows("  a row that is", "\ue001\ue1e1€")
        for _ in range(9):
            lcd.move_left()
        lcd.set_backlight(0.5)
        self.shows("hat is too long")
        self.has("glyph1", "0 a 1f 1f e 4 0 0")
        self.has("backlight/brightness", "50")

    def test_its_first_version(self):
        lcd = adafruit.Adafruit_CharLCD(pin_rs=25, pins_db=[1, 2, 3, 4])
        lcd.begin(16, 1)
        lcd.message("one\n")
        lcd.message("two")
        lcd.write4bits(lcd.LCD_SETDDRAMADDR | 5)
        lcd.cursor()
        lcd.scrollDisplayRight()
        self.shows(" one", " two")
        self.has("cursor_position", "0 6")
        lcd.noDisplay()
        self.shows()
        self.has("cursor", "off")

    def test_a_message_starts_at_the_top_unless_it_was_placed(self):
        from st7920.adafruit.character_lcd_i2c import Character_LCD_I2C

        lcd = Character_LCD_I2C(None, 16, 2)
        lcd.column_align = True
        lcd.cursor_position(4, 0)
        lcd.message = "one\ntwo"
        lcd.message = "1"
        self.shows("1   one", "    two")
        lcd.clear()
        lcd.text_direction = lcd.RIGHT_TO_LEFT
        lcd.message = "ab"
        lcd.backlight = False
        self.shows(" " * 14 + "ba")
        self.has("backlight/brightness", "0")

    def test_a_plate_has_one_colour_and_warns_of_its_buttons(self):
        old = adafruit.Adafruit_CharLCDPlate()
        new = adafruit.Character_LCD_RGB_I2C(None, 16, 2)
        old.set_color(0, 0, 0)
        self.has("backlight/brightness", "0")
        new.color = [0, 0, 30]
        self.has("backlight/brightness", "100")
        for read in lambda: old.is_pressed(adafruit.UP), lambda: new.up_button:
            with self.assertWarnsRegex(UserWarning, "buttons"):
                self.assertFalse(read())

    def test_only_a_pin_that_is_used_is_taken(self):
        real = mock.Mock()
        with mock.patch.dict(sys.modules, digitalio=real):
            pins = [digitalio.DigitalInOut(pin) for pin in range(7)]
            adafruit.Character_LCD_Mono(*pins[:6], 16, 2).message = "on"
            pins[6].direction = digitalio.Direction.OUTPUT
        real.DigitalInOut.assert_called_once_with(6)
        self.assertIs(real.DigitalInOut().direction, real.Direction.OUTPUT)

    def test_the_numbering_of_the_programs_own_pins_is_set(self):
        gpio = mock.Mock(BCM=11, getmode=lambda: None)
        with mock.patch.dict(sys.modules, {"RPi.GPIO": gpio}):
            adafruit.Adafruit_CharLCD()
            rplcd.CharLCD(numbering_mode=10)
        self.assertEqual(gpio.setmode.mock_calls,
                         [mock.call(11), mock.call(10)])


class PastedDrivers(PanelTest):
    def test_a_long_line_runs_on_two_rows_below(self):
        self.plug(20, 4)
        lcd = i2c_lcd.lcd(0x27)
        lcd.lcd_display_string("x" * 5, 1, 17)
        lcd.lcd_display_string("four", 4)
        self.shows(" " * 17 + "xxx", "", "xx", "four")

    def test_lines_that_the_panel_lacks_are_out_of_sight(self):
        i2c_lcd.lcd().lcd_display_string("three", 3)
        self.shows()

    def test_custom_characters(self):
        lcd = i2c_lcd.lcd()
        lcd.lcd_load_custom_chars([[0] * 8, HEART])
        lcd.lcd_write(0xC0)
        lcd.lcd_write_char(1)
        self.shows("", "\ue001")
        self.has("glyph1", "0 a 1f 1f e 4 0 0")

    def test_a_write_lights_the_backlight_but_for_lcd_backlight(self):
        for lcd, level in (i2c_lcd.lcd(), "100"), (i2c_lcd.Lcd(), "0"):
            lcd.lcd_backlight("off")
            self.has("backlight/brightness", "0")
            lcd.lcd_clear()
            self.has("backlight/brightness", level)
        with self.assertRaisesRegex(ValueError, "not 'dim'"):
            lcd.lcd_backlight("dim")

    def test_a_file_that_keeps_only_its_authors_function(self):
        file = {}
        exec("from st7920.i2c_lcd import *\n"
             "class lcd(lcd):\n"
             "    def mark(self):\n"
             "        self.lcd_write(LCD_SETDDRAMADDR | 0x42)\n"
             "        sleep(0)\n"
             "        self.write(ord('!'), Rs)\n", file)
        file["lcd"](0x27).mark()
        self.shows("", "  !")

    def test_two_objects_share_the_cells(self):
        one, two = i2c_lcd.lcd(), i2c_lcd.lcd()
        one.lcd_display_string("left", 1)
        two.lcd_display_string("right", 1, 11)
        self.shows("left       right")

    def test_the_same_text_comes_back_after_another_program(self):
        lcd = i2c_lcd.lcd()
        lcd.lcd_display_string("mine", 1)
        lcd.panel.lines[0] = "other"
        lcd.lcd_display_string("mine", 1)
        self.shows("mine")


class Pace(PanelTest):
    def takes(self, ms, call):
        start = self.now
        call()
        self.assertAlmostEqual(1000 * (self.now - start), ms, places=2)

    def test_ten_letters_take_as_long_as_with_each_library(self):
        for ms, make, method in (
            (33, i2c_lcd.lcd, "lcd_display_string"),
            (18, lambda: rplcd.CharLCD("PCF8574", 0x27), "write_string"),
            (2, lambda: rplcd.CharLCD(11, 22, None), "write_string"),
            (10, adafruit.Adafruit_CharLCD, "message"),
            (36.1, adafruit.Adafruit_CharLCDBackpack, "message"),
        ):
            write = getattr(make(), method)
            self.takes(ms, lambda: write("0123456789"))

    def test_a_faster_bus_shortens_only_the_transfers(self):
        node = st7920._CLASS / "i2c-1" / "of_node"
        node.mkdir()
        (node / "clock-frequency").write_bytes((400000).to_bytes(4, "big"))
        lcd = i2c_lcd.lcd()
        self.takes(2.1, lambda: lcd.lcd_write_char(65))

    def test_a_programs_own_sleep_saves_no_time_later(self):
        lcd = adafruit.Character_LCD_I2C(None, 16, 2)
        self.sleep(5)
        self.takes(5.66, lcd.move_left)


class Addresses(PanelTest):
    def setUp(self):
        super().setUp()
        self.other = self.add_panel("lcd1", "1-0026")

    def test_a_lone_address_does_not_choose(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            for address in 0x26, 0x3F:
                st7920._stand_in._by_address.clear()
                i2c_lcd.lcd(address)
                i2c_lcd.lcd(address).lcd_display_string(f"{address}", 1)
                self.shows(f"{address}")

    def test_each_library_tells_two_apart(self):
        for make in (
            i2c_lcd.lcd, lambda at: i2c_lcd.Lcd(port=1, i2c_addr=at),
            lambda at: rplcd.CharLCD("PCF8574", at),
            adafruit.Adafruit_CharLCDBackpack,
            lambda at: adafruit.Character_LCD_I2C(None, 16, 2, address=at),
        ):
            for order in (0x27, 0x26), (0x26, 0x27):
                st7920._stand_in._by_address.clear()
                lcds = {address: make(address) for address in order}
                self.assertEqual(lcds[0x27].panel.name, "lcd0")
                self.assertEqual(lcds[0x26].panel.name, "lcd1")

    def test_what_was_written_before_the_second_address_goes_along(self):
        lower = i2c_lcd.lcd(0x26)
        lower.lcd_display_string("Cellar", 1)
        i2c_lcd.lcd(0x27).lcd_display_string("Upstairs", 2)
        lower.lcd_display_string("11", 2)
        self.shows("", "Upstairs")
        self.shows("Cellar", "11", lcd=self.other)

    def test_a_named_panel_wins(self):
        named = i2c_lcd.lcd(0x26, panel="lcd0")
        i2c_lcd.lcd(0x26)
        i2c_lcd.lcd(0x27)
        self.assertEqual(named.panel.name, "lcd0")
        self.assertEqual(i2c_lcd.lcd(0x27, panel=1).panel.name, "lcd1")

    def test_an_address_with_no_panel_is_warned_of(self):
        for order in (0x27, 0x25), (0x25, 0x27):
            st7920._stand_in._by_address.clear()
            with self.assertWarnsRegex(UserWarning, "at 0x25") as caught:
                for address in order:
                    i2c_lcd.lcd(address)
            self.assertEqual(caught.filename, __file__)


class PinsThatTheOverlayLacks(PanelTest):
    def warnings_of(self, make, *properties):
        node = self.lcd / "device" / "of_node"
        node.mkdir(parents=True, exist_ok=True)
        for name in properties:
            (node / name).touch()
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            make()
        self.assertTrue(all(each.filename == __file__ for each in caught))
        return [str(each.message).split("setup ")[1] for each in caught]

    def test_rplcds_guide_counts_the_pins_of_the_header(self):
        def make():
            rplcd.CharLCD(pin_rs=15, pin_rw=18, pin_e=16, pin_backlight=12,
                          pins_data=[21, 22, 23, 24], numbering_mode=10)

        self.assertEqual(self.warnings_of(make), [], "on a backpack")
        self.assertEqual(self.warnings_of(make, "data-gpios"),
                         ["--param pin_rw=24", "--param pin_bl=18"])
        self.assertEqual(self.warnings_of(make, "rw-gpios", "backlight"), [])

    def test_each_way_to_name_a_pin(self):
        def pin(number):
            return digitalio.DigitalInOut(mock.Mock(id=number))

        size = *range(6), 16, 2
        for make, advice in (
            (lambda: rplcd.CharLCD(11, 22, 18), ["pin_rw=18"]),
            (lambda: rplcd.CharLCD(object(), 22, 0), ["pin_rw=0"]),
            (lambda: rplcd.CharLCD(11, 22, None), []),
            (lambda: adafruit.Adafruit_CharLCD(*size, 4), ["pin_bl=4"]),
            (lambda: adafruit.Character_LCD_Mono(*size, pin((4, 12))),
             ["pin_bl=12"]),
            (lambda: adafruit.Character_LCD_RGB(*size, 1, 2, 3, pin(4)),
             ["pin_rw=4"]),
            (lambda: adafruit.Character_LCD_RGB(*size, read_write=object()),
             ["pin_rw=GPIO"]),
        ):
            self.assertEqual(self.warnings_of(make, "data-gpios"),
                             [f"--param {each}" for each in advice])


unittest.main()
