// RUN: oracle-opt %s --lower-sparse | filecheck %s

// Each hash looks up whether any key hashes there. Only the keys pass all of these tests.
//
// CHECK:      clifford_t.scope attributes {ancilla = 24, objective = "gates", strategy = "separating-hash"
// CHECK:        %[[FIRST:\w+]] = reversible.hash inputs(%x
// CHECK:        reversible.lut address(%[[FIRST]])
// CHECK:        %[[SECOND:\w+]] = reversible.hash inputs(%x
// CHECK:        reversible.lut address(%[[SECOND]])
// CHECK:        reversible.toffoli_tree {{.*}} targets(%y)
func.func @f(%x: !clifford_t.register<8>, %y: !clifford_t.register<1>) {
  boolean_oracle.sparse %x, %y keys [3, 17, 40, 77, 106, 129, 200, 251]
      {ancilla = 24, strategy = "separating-hash"}
  func.return
}
