// RUN: oracle-opt %s --lower-total --expand-luts | filecheck %s

// One many-controlled NOT for each term, and no scratch but the one ancilla of a tree.
//
// CHECK:      clifford_t.scope attributes {ancilla = 1, objective = "gates", strategy = "enumerate"
// CHECK-NOT:  reversible.uncompute
// CHECK:      reversible.toffoli_tree controls(%x) targets(%y){{.*}} {ancilla = 1}
// CHECK-NOT:  reversible.uncompute
func.func @f(%x: !clifford_t.register<3>, %y: !clifford_t.register<1>) {
  boolean_oracle.total %x, %y table [0, 0, 0, 1, 0, 1, 1, 0]
      {ancilla = 1, strategy = "enumerate"}
  func.return
}
