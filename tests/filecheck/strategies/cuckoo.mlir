// RUN: oracle-opt %s --lower-sparse | filecheck %s

// A few address bits look up what the others must be, onto those others. If all are then 0, the
// address is a key. The same lookup restores them.
//
// CHECK:      clifford_t.scope attributes {ancilla = 8, objective = "gates", strategy = "cuckoo"
// CHECK:        reversible.lut address(%x{{.*}}) data(%x{{.*}}) table
// CHECK-NEXT:   reversible.toffoli_tree controls(%x{{.*}}) targets(%y) negated
// CHECK-NEXT:   reversible.lut address(%x{{.*}}) data(%x{{.*}}) table
func.func @f(%x: !clifford_t.register<8>, %y: !clifford_t.register<1>) {
  boolean_oracle.sparse %x, %y keys [3, 17, 40, 77, 106, 129, 200, 251]
      {ancilla = 8, strategy = "cuckoo"}
  func.return
}
