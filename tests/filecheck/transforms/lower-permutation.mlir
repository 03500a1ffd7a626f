// RUN: oracle-opt %s --lower-permutation | filecheck %s

// The table goes into scratch, its inverse clears the address, and the result moves back.
// CHECK-LABEL: func.func @in_place
// CHECK-SAME:    clifford_t.roles = ["addr"]
// CHECK-NEXT:    clifford_t.scope attributes {ancilla = 5, objective = "gates", strategy = "bilinear"
// CHECK-NEXT:      %zeros = reversible.zeros : !clifford_t.register<3>
// CHECK-NEXT:      reversible.lut address(%x) data(%zeros) table [3, 6, 0, 5, 7, 1, 2, 4] {ancilla = 2
// CHECK-NEXT:      reversible.lut address(%zeros) data(%x) table [2, 5, 6, 0, 7, 3, 1, 4] {ancilla = 2{{.*}} unload = true}
// CHECK:           reversible.fan_out source(%zeros[0]) targets(%x[0])
// CHECK:           reversible.fan_out source(%x[0]) targets(%zeros[0])
// CHECK:           reversible.uncompute %zeros
// CHECK-NEXT:    }
func.func @in_place(%x: !clifford_t.register<3>) {
  boolean_oracle.permutation %x table [3, 6, 0, 5, 7, 1, 2, 4] {ancilla = 5, strategy = "bilinear"}
  func.return
}
