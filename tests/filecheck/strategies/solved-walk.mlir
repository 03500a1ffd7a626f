// RUN: oracle-opt %s --lower-total --expand-luts | filecheck %s

// A few products of address bits are stored, and the rows that give the table are solved for.
//
// CHECK:      clifford_t.scope attributes {ancilla = 4, objective = "gates", strategy = "solved-walk"
// CHECK:        %[[STORED:\w+]] = reversible.products left(%x
// CHECK:        reversible.hadamard wires(%y)
// CHECK:        reversible.bilinear {{.*}}%y
// CHECK:        reversible.hadamard wires(%y)
// CHECK:        reversible.uncompute %[[STORED]]
func.func @f(%x: !clifford_t.register<4>, %y: !clifford_t.register<2>) {
  boolean_oracle.total %x, %y table [0, 3, 1, 2, 1, 0, 3, 1, 2, 0, 1, 2, 3, 1, 0, 3]
      {ancilla = 4, strategy = "solved-walk"}
  func.return
}
