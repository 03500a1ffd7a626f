"""A fixed-point sine, and what each spare qubit buys for it."""

from math import pi, sin

from boolean_oracle import sweep, synthesize

ANGLE_BITS = 8
samples = [sin(2 * pi * x / 2**ANGLE_BITS) for x in range(2**ANGLE_BITS)]
fixed_point = {"signed": True, "fraction_bits": 10}

print(synthesize(samples, ancilla=32, verify=True, **fixed_point).report())
print()
print(sweep(samples, objective="t-count", ancilla=32, **fixed_point).report())
