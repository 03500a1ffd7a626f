// RUN: oracle-opt %s --lower-network='ancilla=0 strategy=logic' | filecheck %s

// A half adder needs no scratch: the sum is an XOR, and the carry one Toffoli.
// CHECK-LABEL: func.func @half_adder
// CHECK-NEXT:    clifford_t.scope attributes {ancilla = 0, objective = "gates", strategy = "logic"
// CHECK-DAG:       reversible.fan_in sources(%x) target(%y[0])
// CHECK-DAG:       reversible.toffoli_tree controls(%x) targets(%y[1])
func.func @half_adder(%x: !clifford_t.register<2>, %y: !clifford_t.register<2>) {
  boolean_oracle.network %x, %y gates [sum = xor(x0, x1), carry = and(x0, x1)] outputs [sum, carry]
  func.return
}
