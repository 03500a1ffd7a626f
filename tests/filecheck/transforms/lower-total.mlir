// RUN: oracle-opt %s --lower-total='ancilla=3 objective=t-count strategy=davio' | filecheck %s

// CHECK-LABEL: func.func @options
// CHECK-SAME:    attributes {clifford_t.roles = ["data", "addr"]}
// CHECK-NEXT:    clifford_t.scope attributes {ancilla = 3, objective = "t-count", strategy = "davio", share_tables = true} {
// CHECK-NEXT:      reversible.lut address(%x) data(%y) table [12, 5, 6, 11] {ancilla = 3, objective = "t-count", strategy = "davio"}
// CHECK-NEXT:    }
func.func @options(%y: !clifford_t.register<4>, %x: !clifford_t.register<2>) {
  boolean_oracle.total %x, %y table [12, 5, 6, 11]
  func.return
}

// The op's own attributes win. Without data, the table is a phase.
// CHECK-LABEL: func.func @attributes
// CHECK-NEXT:    clifford_t.scope attributes {ancilla = 5, objective = "depth", strategy = "monomials", share_tables = false} {
// CHECK-NEXT:      reversible.lut address(%x) control(%c) table [0, 0, 0, 1] {ancilla = 5, objective = "depth", strategy = "monomials", measure = true}
func.func @attributes(%x: !clifford_t.register<2>, %c: !clifford_t.register<1>) {
  boolean_oracle.total %x control %c table [0, 0, 0, 1]
      {ancilla = 5, objective = "depth", strategy = "monomials", uncompute = "measure", share_tables = false}
  func.return
}

// The don't-care becomes 1, which makes the table an XNOR. Other kinds are left alone.
// CHECK-LABEL: func.func @dont_care
// CHECK:         reversible.lut address(%x) data(%y) table [1, 0, 0, 1]
// CHECK:         boolean_oracle.sparse %x, %y keys [1]
func.func @dont_care(%x: !clifford_t.register<2>, %y: !clifford_t.register<1>) {
  boolean_oracle.total %x, %y table [1, 0, 0, 0] free [0, 0, 0, 1] {strategy = "auto"}
  boolean_oracle.sparse %x, %y keys [1]
  func.return
}
