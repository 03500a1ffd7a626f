// RUN: oracle-opt %s --lower-network | filecheck %s

// The logic becomes its truth table.
//
// CHECK:      clifford_t.scope attributes {ancilla = 2, objective = "gates", strategy = "tabulate"
// CHECK-NEXT:   reversible.lut address(%x) data(%y) table [0, 0, 0, 0, 0, 1, 1, 0]
// CHECK-NEXT: }
func.func @f(%x: !clifford_t.register<3>, %y: !clifford_t.register<1>) {
  boolean_oracle.network %x, %y gates [g0 = xor(x0, x1), g1 = and(g0, x2)] outputs [g1]
      {ancilla = 2, strategy = "tabulate"}
  func.return
}
