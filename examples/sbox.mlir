// The S-box of the PRESENT cipher: y ^= S(x), with at most 6 spare qubits.
func.func @sbox(%x: !clifford_t.register<4>, %y: !clifford_t.register<4>) {
  boolean_oracle.total %x, %y
      table [12, 5, 6, 11, 9, 0, 10, 13, 3, 14, 15, 8, 4, 7, 1, 2]
      {ancilla = 6, objective = "t-count"}
  func.return
}
