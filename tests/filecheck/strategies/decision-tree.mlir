// RUN: oracle-opt %s --lower-partial | filecheck %s

// A hash tells the keys apart. Level by level, each mark is split by one bit of the hash, and the
// marks of the leaves give the output bits.
//
// CHECK:      clifford_t.scope attributes {ancilla = 24, objective = "gates", strategy = "decision-tree"
// CHECK:        %hash = reversible.hash inputs(%x)
// CHECK:        reversible.products {{.*}}%hash
// CHECK:        reversible.products {{.*}}%hash
// CHECK-DAG:    reversible.fan_in {{.*}} target(%y[0])
// CHECK-DAG:    reversible.fan_in {{.*}} target(%y[1])
// CHECK:        reversible.uncompute %hash
func.func @f(%x: !clifford_t.register<8>, %y: !clifford_t.register<2>) {
  boolean_oracle.partial %x, %y keys [3, 17, 40, 77, 106, 129, 200, 251] values [1, 2, 3, 0, 2, 1, 3, 1]
      {ancilla = 24, strategy = "decision-tree"}
  func.return
}
