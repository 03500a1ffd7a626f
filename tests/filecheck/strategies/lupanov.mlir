// RUN: oracle-opt %s --lower-total --expand-luts | filecheck %s

// Each output bit multiplies monomials of some address bits by entries of a table of functions of
// the others. Both are computed anew for each bit, until share-lupanov-tables has run.
//
// CHECK:      clifford_t.scope attributes {ancilla = 8, objective = "gates", strategy = "lupanov"
// CHECK:        reversible.monomials
// CHECK:        %[[FIRST:\w+]] = reversible.lupanov_table
// CHECK:        reversible.toffoli_fan_in {{.*}} target(%y[0])
// CHECK:        reversible.uncompute %[[FIRST]]
// CHECK:        %[[SECOND:\w+]] = reversible.lupanov_table
// CHECK:        reversible.toffoli_fan_in {{.*}} target(%y[1])
// CHECK:        reversible.uncompute %[[SECOND]]
func.func @f(%x: !clifford_t.register<4>, %y: !clifford_t.register<2>) {
  boolean_oracle.total %x, %y table [0, 3, 1, 2, 1, 0, 3, 1, 2, 0, 1, 2, 3, 1, 0, 3]
      {ancilla = 8, strategy = "lupanov"}
  func.return
}

// With one ancilla, that wire holds a minterm of some address bits, which then serve as scratch.
//
// CHECK-LABEL: func.func @scarce
// CHECK:         %zeros = reversible.zeros : !clifford_t.register<1>
// CHECK:         reversible.toffoli_tree controls(%x{{.*}}) targets(%zeros)
// CHECK:         reversible.borrow flag(%zeros) lent(%x{{.*}}) target(%y) into
// CHECK:         reversible.uncompute %zeros
func.func @scarce(%x: !clifford_t.register<6>, %y: !clifford_t.register<1>) {
  boolean_oracle.total %x, %y table columns "9e3779b97f4a7c15" {ancilla = 1, strategy = "lupanov"}
  func.return
}
