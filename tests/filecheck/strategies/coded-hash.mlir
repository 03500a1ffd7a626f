// RUN: oracle-opt %s --lower-sparse | filecheck %s

// The address is encoded first, so that hashes that read few wires can separate the keys.
//
// CHECK:      clifford_t.scope attributes {ancilla = 80, objective = "gates", strategy = "coded-hash"
// CHECK:        %[[CODE:\w+]] = reversible.zeros
// CHECK:        reversible.fan_out source(%x[0]) targets(%[[CODE]]
// CHECK:        %[[HASH:\w+]] = reversible.hash inputs({{.*}}%[[CODE]]
// CHECK:        reversible.lut address(%[[HASH]])
// CHECK:        reversible.toffoli_tree {{.*}} targets(%y)
// CHECK:        reversible.uncompute %[[CODE]]
func.func @f(%x: !clifford_t.register<8>, %y: !clifford_t.register<1>) {
  boolean_oracle.sparse %x, %y keys [3, 17, 40, 77, 106, 129, 200, 251]
      {ancilla = 80, strategy = "coded-hash"}
  func.return
}
