// Frozen: every later release must read this file. Add new files; never edit this one.
builtin.module {
  func.func @total(%x: !clifford_t.register<2>, %y: !clifford_t.register<4>, %c: !clifford_t.register<1>) {
    boolean_oracle.total %x, %y table [12, 5, 6, 11]
    boolean_oracle.total %x, %y control %c table [12, 4, 6, 0] free [0, 1, 0, 15] {ancilla = 4, objective = "depth", uncompute = "unitary", strategy = "lupanov", share_tables = false, max_gates = 100000, unload = false}
    boolean_oracle.total %x table [0, 0, 0, 1] {ancilla = 0}
    func.return
  }
  func.func @unload(%x: !clifford_t.register<2>, %y: !clifford_t.register<4>) {
    boolean_oracle.total %x, %y table [12, 5, 6, 11] {ancilla = 4, objective = "t-count", uncompute = "measure", unload}
    func.return
  }
  func.func @columns(%x: !clifford_t.register<9>, %y: !clifford_t.register<2>) {
    boolean_oracle.total %x, %y table columns "8001 f0" free columns "f0 0" {ancilla = 8}
    func.return
  }
  func.func @keyed(%x: !clifford_t.register<80>, %y: !clifford_t.register<72>) {
    boolean_oracle.partial %x, %y keys [9, 3, 0x80000000000000000001] values [7, 0, 0x800000000000000000] {ancilla = 4}
    boolean_oracle.sparse %x, %y keys [3, 9] values [7, 1] {ancilla = 4, strategy = "per-key"}
    boolean_oracle.sparse %x keys [3] {ancilla = 4}
    func.return
  }
  func.func @permutation(%x: !clifford_t.register<2>, %c: !clifford_t.register<1>) {
    boolean_oracle.permutation %x control %c table [1, 2, 3, 0] {ancilla = 4}
    func.return
  }
  func.func @network(%x: !clifford_t.register<4>, %y: !clifford_t.register<2>) {
    boolean_oracle.network %x, %y gates [
      g0 = xor(x1, not x2),
      g1 = and(x0, g0, 1)
    ] outputs [not g1, x3] free [x3, 0] {ancilla = 4}
    func.return
  }
}
