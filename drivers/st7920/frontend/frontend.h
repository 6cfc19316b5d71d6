/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ST7920_KMS_H
#define ST7920_KMS_H

struct st7920;

int st7920_kms_init(struct st7920 *lcd);
void st7920_kms_wait_for_scan(void);

#endif
