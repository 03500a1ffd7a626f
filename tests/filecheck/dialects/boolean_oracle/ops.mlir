// Stock xdsl-opt finds the dialects, and reads back their generic form.
// RUN: xdsl-opt %s --print-op-generic | xdsl-opt | filecheck %s

func.func @oracles(%x: !clifford_t.register<2>, %y: !clifford_t.register<4>, %c: !clifford_t.register<1>) {
  // CHECK: boolean_oracle.total %x, %y table [12, 5, 6, 11] {ancilla = 6}
  boolean_oracle.total %x, %y table [0xc, 5, 6, 11] {ancilla = 6}

  // The same table by its columns: bit x of column k is bit k of the value at address x.
  // CHECK-NEXT: boolean_oracle.total %x, %y control %c table [12, 5, 6, 11] {unload, host.note = "kept"}
  boolean_oracle.total %x, %y control %c table columns "a c 7 9" {host.note = "kept", unload}

  // CHECK-NEXT: boolean_oracle.partial %x, %y keys [3, 0] values [7, 1]
  boolean_oracle.partial %x, %y keys [3, 0] values [7, 1]

  // CHECK-NEXT: boolean_oracle.sparse %y keys [10, 15]
  boolean_oracle.sparse %y keys "a f"

  // CHECK-NEXT: boolean_oracle.permutation %x table [1, 2, 3, 0]
  boolean_oracle.permutation %x table [1, 2, 3, 0]

  // CHECK-NEXT: boolean_oracle.network %y, %x gates [
  // CHECK-NEXT:   g0 = xor(x0, x1),
  // CHECK-NEXT:   g1 = and(g0, not x3)
  // CHECK-NEXT: ] outputs [not g1, 1]
  boolean_oracle.network %y, %x gates [sum = xor(x0, x1), both = and(sum, not x3)] outputs [not both, not 0]
  func.return
}
