// RUN: oracle-opt %s --lower-total --expand-luts | filecheck %s

// All monomials are stored, and the output is an XOR of them.
//
// CHECK:      clifford_t.scope attributes {ancilla = 4, objective = "gates", strategy = "monomials"
// CHECK-NEXT:   %monomials = reversible.monomials inputs(%x) masks [3, 5, 6, 7]
// CHECK-NEXT:   reversible.fan_in sources(%monomials) target(%y)
// CHECK-NEXT:   reversible.uncompute %monomials
// CHECK-NEXT: }
func.func @f(%x: !clifford_t.register<3>, %y: !clifford_t.register<1>) {
  boolean_oracle.total %x, %y table [0, 0, 0, 1, 0, 1, 1, 0]
      {ancilla = 4, strategy = "monomials"}
  func.return
}
