# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sitronix,st7066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7066 character LCD controller

maintainers:
  - The st7920 project <maintainers@st7920.example>

description:
  An HD44780-class controller on a 4-bit or 8-bit parallel bus of GPIOs, or
  behind the I2C expander of a backpack.

properties:
  compatible:
    enum:
      - sitronix,st7066
      - sitronix,st7066-mcp23008
      - sitronix,st7066-pcf8574

  reg:
    maxItems: 1

  sitronix,pin-map:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The expander's bits for RS, E, DB4, DB5, DB6, DB7 and the backlight. Other
      bits stay low. The default is <0 2 4 5 6 7 3> on a PCF8574, and
      <1 2 3 4 5 6 7> on an MCP23008.
    minItems: 7
    maxItems: 7
    items:
      maximum: 7

  sitronix,backlight-active-low:
    type: boolean
    description: The backpack's backlight is on while its bit is low.

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: RS, which is high for data.
    maxItems: 1

  enable-gpios:
    description: E; or that of the upper and of the lower controller of a 40x4.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: RW, which is high for reading. Absent if it is tied low.
    maxItems: 1

  sitronix,busy-flag:
    type: boolean
    description: The character LCD can drive the data lines without harm to the host.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Characters in a row; at most 20 if one controller has four rows.
    minimum: 8
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows.
    enum: [1, 2, 4]

  sitronix,one-line:
    type: boolean
    description:
      A 16x1 character LCD is addressed straight through, and not as two halves of
      eight. Other character LCDs of one row always are.

  sitronix,charset:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The character ROM. It is a00 in an ST7066U-0A, a02 in a -0R and cyrillic
      in a -0T; ascii trusts only what all of them share.
    enum: [a00, a02, cyrillic, ascii]
    default: a00

  sitronix,data-delay-us:
    description: The least time from one byte to the next within a burst of data.
    minimum: 1
    maximum: 1000
    default: 60

  sitronix,command-delay-us:
    description: The least time from any other byte to the next.
    minimum: 1
    maximum: 1000
    default: 60

  sitronix,refresh-interval-ms:
    description:
      The time in which all that the panel holds is sent again, to undo what
      noise has done. 0 is for a panel that needs no such repair.
    maximum: 3600000
    default: 10000

  vdd-supply: true

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The backlight device.

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  sitronix,busy-flag: [rw-gpios]

allOf:
  - if:
      properties:
        compatible:
          const: sitronix,st7066
    then:
      properties:
        reg: false
        sitronix,pin-map: false
        sitronix,backlight-active-low: false
      required:
        - data-gpios
        - rs-gpios
        - enable-gpios
    else:
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        rw-gpios: false
      required:
        - reg
  - if:
      properties:
        display-height-chars:
          const: 4
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2
      required:
        - enable-gpios
  - if:
      required:
        - sitronix,one-line
    then:
      properties:
        display-height-chars:
          const: 1

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sitronix,st7066";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-width-chars = <20>;
        display-height-chars = <4>;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "sitronix,st7066-pcf8574";
            reg = <0x27>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
