// RUN: oracle-opt %s --lower-partial | filecheck %s

// Eight keys of eight bits fit one bin, where an XOR of address bits gives each output bit.
//
// CHECK:      clifford_t.scope attributes {ancilla = 8, objective = "gates", strategy = "solved-bins"
// CHECK-NEXT:   reversible.hadamard wires(%y)
// CHECK-NEXT:   reversible.bilinear {{.*}}%x{{.*}} selectors [0] rows
// CHECK-NEXT:   reversible.hadamard wires(%y)
// CHECK-NEXT: }
func.func @f(%x: !clifford_t.register<8>, %y: !clifford_t.register<2>) {
  boolean_oracle.partial %x, %y keys [3, 17, 40, 77, 106, 129, 200, 251] values [1, 2, 3, 0, 2, 1, 3, 1]
      {ancilla = 8, strategy = "solved-bins"}
  func.return
}
