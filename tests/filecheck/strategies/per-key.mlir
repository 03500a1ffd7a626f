// RUN: oracle-opt %s --lower-sparse | filecheck %s

// One many-controlled NOT for each key, onto the bits of its value.
//
// CHECK:      clifford_t.scope attributes {ancilla = 1, objective = "gates", strategy = "per-key"
// CHECK-NEXT:   reversible.toffoli_tree controls(%x) targets(%y[0]) negated [2, 3] {ancilla = 1}
// CHECK-NEXT:   reversible.toffoli_tree controls(%x) targets(%y) negated [0, 1] {ancilla = 1}
// CHECK-NEXT: }
func.func @f(%x: !clifford_t.register<4>, %y: !clifford_t.register<2>) {
  boolean_oracle.sparse %x, %y keys [3, 12] values [1, 3]
      {ancilla = 1, strategy = "per-key"}
  func.return
}
