// RUN: oracle-opt %s --lower-network | filecheck %s

// The XOR needs no scratch, one AND takes a wire, and the last goes straight onto the data.
//
// CHECK:      clifford_t.scope attributes {ancilla = 2, objective = "gates", strategy = "logic"
// CHECK:        %[[AND:\w+]] = reversible.{{products|parity_product}}
// CHECK:        reversible.toffoli_tree controls({{.*}}%[[AND]]{{.*}}) targets(%y)
// CHECK:        reversible.uncompute %[[AND]]
func.func @f(%x: !clifford_t.register<4>, %y: !clifford_t.register<1>) {
  boolean_oracle.network %x, %y gates [g0 = xor(x0, x1), g1 = and(g0, x2), g2 = and(not g1, x3)] outputs [g2]
      {ancilla = 2, strategy = "logic"}
  func.return
}
