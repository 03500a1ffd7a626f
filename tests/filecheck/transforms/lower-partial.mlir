// RUN: oracle-opt %s --lower-partial='ancilla=1 strategy=per-key' | filecheck %s

// Other addresses are free, so a key is told from the others by few of its bits.
// CHECK-LABEL: func.func @two_keys
// CHECK-NEXT:    clifford_t.scope attributes {ancilla = 1, objective = "gates", strategy = "per-key"
// CHECK-NEXT:      reversible.toffoli_tree controls(%x[7]) targets(%y)
// CHECK-NEXT:    }
func.func @two_keys(%x: !clifford_t.register<8>, %y: !clifford_t.register<2>) {
  boolean_oracle.partial %x, %y keys [5, 133] values [0, 3]
  func.return
}
