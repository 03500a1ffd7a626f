"""The three levels of IR: boolean_oracle, reversible and clifford_t."""
