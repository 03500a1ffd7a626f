"""Plain values that every other folder shares: functions, options, steps and gates."""
