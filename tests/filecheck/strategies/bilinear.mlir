// RUN: oracle-opt %s --lower-total --expand-luts | filecheck %s

// Between Hadamards on the data the lookup is a phase, which is bilinear in stored products.
//
// CHECK:      clifford_t.scope attributes {ancilla = 8, objective = "gates", strategy = "bilinear"
// CHECK:        reversible.hadamard wires(%y)
// CHECK:        reversible.{{(paired_)?}}bilinear
// CHECK:        reversible.hadamard wires(%y)
func.func @f(%x: !clifford_t.register<4>, %y: !clifford_t.register<2>) {
  boolean_oracle.total %x, %y table [0, 3, 1, 2, 1, 0, 3, 1, 2, 0, 1, 2, 3, 1, 0, 3]
      {ancilla = 8, strategy = "bilinear"}
  func.return
}
