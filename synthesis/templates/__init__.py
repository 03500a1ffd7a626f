"""From each reversible step to Clifford+T gates."""
