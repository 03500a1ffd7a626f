// RUN: oracle-opt %s --lower-total --expand-luts | filecheck %s

// The monomials of the whole address are walked as selectors, and none is stored.
//
// CHECK:      clifford_t.scope attributes {ancilla = 4, objective = "gates", strategy = "davio"
// CHECK-NEXT:   reversible.hadamard wires(%y)
// CHECK-NEXT:   reversible.bilinear select(%x) right(%y) selectors
// CHECK-NEXT:   reversible.hadamard wires(%y)
// CHECK-NEXT: }
func.func @f(%x: !clifford_t.register<4>, %y: !clifford_t.register<1>) {
  boolean_oracle.total %x, %y table [0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1]
      {ancilla = 4, strategy = "davio"}
  func.return
}
