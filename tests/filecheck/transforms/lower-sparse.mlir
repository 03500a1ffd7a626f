// RUN: oracle-opt %s --lower-sparse='ancilla=1 strategy=per-key' | filecheck %s

// Every address bit is tested. Without data, the tree has no target and is a phase.
// CHECK-LABEL: func.func @controlled_phase
// CHECK-SAME:    clifford_t.roles = ["addr", "ctrl"]
// CHECK-NEXT:    clifford_t.scope attributes {ancilla = 1, objective = "gates", strategy = "per-key"
// CHECK-NEXT:      reversible.toffoli_tree controls(%x, %c) negated [1, 3] {ancilla = 1}
// CHECK-NEXT:    }
func.func @controlled_phase(%x: !clifford_t.register<4>, %c: !clifford_t.register<1>) {
  boolean_oracle.sparse %x control %c keys [5]
  func.return
}

// CHECK-LABEL: func.func @no_key
// CHECK-NEXT:    clifford_t.scope
// CHECK-NEXT:    }
func.func @no_key(%x: !clifford_t.register<4>, %y: !clifford_t.register<1>) {
  boolean_oracle.sparse %x, %y keys []
  func.return
}
