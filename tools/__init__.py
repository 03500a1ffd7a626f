"""The commands oracle-opt and oracle-synth."""
