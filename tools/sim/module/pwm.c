// SPDX-License-Identifier: GPL-2.0-only
/* A PWM controller whose channel 0 dims a panel's backlight. */

#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>

#include "sim.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *wave)
{
	struct sim_board *board = pwmchip_get_drvdata(chip);
	struct sim_state *state = &board->panels->state;

	guard(spinlock_irqsave)(&board->lock);

	state->brightness = wave->enabled ? pwm_get_relative_duty_cycle(wave, 100) : 0;
	state->backlight = state->brightness > 0;

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

static int sim_pwm_probe(struct platform_device *pdev)
{
	struct sim_board *board = sim_board_of(&pdev->dev);
	struct pwm_chip *chip;

	if (IS_ERR(board))
		return PTR_ERR(board);

	chip = devm_pwmchip_alloc(&pdev->dev, 1, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	pwmchip_set_drvdata(chip, board);
	chip->ops = &sim_pwm_ops;

	return devm_pwmchip_add(&pdev->dev, chip);
}

static const struct of_device_id sim_pwm_of_match[] = {
	{ .compatible = "st7920-sim,pwm" },
	{ }
};

struct platform_driver sim_pwm_driver = {
	.driver = {
		.name = "st7920-sim-pwm",
		.of_match_table = sim_pwm_of_match,
		.suppress_bind_attrs = true,
	},
	.probe = sim_pwm_probe,
};
