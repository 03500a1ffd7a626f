// RUN: oracle-opt %s --print-op-generic | filecheck %s

// A port holds positions in the operands, which come smallest first: %y is 0 and 1, %x is 2 to 5.
func.func @ports(%x: !clifford_t.register<4>, %y: !clifford_t.register<2>) {
  // CHECK: "reversible.toffoli_tree"(%y, %x) {controls = array<i32: 5, 2, 3>, targets = array<i32: 1>, borrowed = array<i32>
  // CHECK-SAME: negated = #reversible.words<"0 2">, ancilla = 1 : i64}
  reversible.toffoli_tree controls(%x[3], %x[0:2]) targets(%y[1]) negated [0, 2] {ancilla = 1}

  // A table is stored by its columns.
  // CHECK-NEXT: "reversible.lut"(%y, %x) {address = array<i32: 0, 1>, data = array<i32: 2, 3, 4, 5>
  // CHECK-SAME: table = #reversible.words<"a c 7 9">
  reversible.lut address(%y) data(%x) table [12, 5, 6, 11] {ancilla = 2}

  // CHECK-NEXT: %and = "reversible.compute"() ({
  // CHECK-NEXT: ^bb0(%bit: !clifford_t.register<1>):
  // CHECK-NEXT:   "reversible.toffoli_tree"(%bit, %y)
  // CHECK-NEXT:   "transform.yield"()
  // CHECK:      "reversible.uncompute"(%and)
  %and = reversible.compute into %bit: !clifford_t.register<1> {
    reversible.toffoli_tree controls(%y) targets(%bit)
  }
  reversible.uncompute %and
  func.return
}
