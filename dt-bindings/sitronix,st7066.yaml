# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sitronix,st7066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7066 character LCD controller

maintainers:
  - The st7920 project <maintainers@st7920.example>

description:
  An HD44780-class controller on a 4-bit or 8-bit parallel bus.

properties:
  compatible:
    const: sitronix,st7066

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: RS, which is high for data.
    maxItems: 1

  enable-gpios:
    description: E.
    maxItems: 1

  rw-gpios:
    description: RW, which is high for reading. Absent if it is tied low.
    maxItems: 1

  sitronix,busy-flag:
    type: boolean
    description: The module can drive the data lines without harm to the host.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Characters in a row; at most 20 if there are four rows.
    minimum: 8
    maximum: 40

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows.
    enum: [2, 4]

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

  vdd-supply: true

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The backlight device.

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - display-width-chars
  - display-height-chars

dependencies:
  sitronix,busy-flag: [rw-gpios]

if:
  properties:
    display-height-chars:
      const: 4
then:
  properties:
    display-width-chars:
      maximum: 20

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
