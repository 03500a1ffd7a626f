// RUN: oracle-opt --lower-oracles='ancilla=2' < %s | filecheck %s

// CHECK-LABEL: func.func @cz
// CHECK-NEXT:    clifford_t.cz %x[{{[01]}}], %x[{{[01]}}]
// CHECK-NEXT:    func.return
func.func @cz(%x: !clifford_t.register<2>) {
  boolean_oracle.total %x table [0, 0, 0, 1]
  func.return
}

// Oracles are lowered where they stand, onto one register of ancillas, and the rest is untouched.
// CHECK-LABEL: func.func @program
// CHECK-NEXT:    %anc = clifford_t.ancillas : !clifford_t.register<{{[12]}}>
// CHECK-NEXT:    %zero = arith.constant 0 : index
// CHECK-NEXT:    %one = arith.constant 1 : index
// CHECK-NEXT:    %x = "host.qubits"() {count = 3 : i64} : () -> !clifford_t.register<3>
// CHECK-NEXT:    scf.for %i = %zero to %n step %one {
// CHECK-NEXT:      clifford_t.
// CHECK:           %anc[0]
// CHECK:           func.call @cz(%pair) : (!clifford_t.register<2>) -> ()
// CHECK-NEXT:    }
// CHECK-NEXT:    "host.kernel"() ({
// CHECK-NEXT:      %anc_1 = clifford_t.ancillas
// CHECK:           "host.end"() : () -> ()
// CHECK-NEXT:    }) : () -> ()
// CHECK-NEXT:    func.return %n : index
func.func @program(%n: index, %y: !clifford_t.register<1>, %pair: !clifford_t.register<2>) -> index {
  %zero = arith.constant 0 : index
  %one = arith.constant 1 : index
  %x = "host.qubits"() {count = 3} : () -> !clifford_t.register<3>
  scf.for %i = %zero to %n step %one {
    boolean_oracle.total %x, %y table [0, 0, 0, 0, 0, 0, 0, 1]
    func.call @cz(%pair) : (!clifford_t.register<2>) -> ()
  }
  "host.kernel"() ({
    boolean_oracle.total %x, %y table [1, 0, 0, 0, 0, 0, 0, 0]
    "host.end"() : () -> ()
  }) : () -> ()
  func.return %n : index
}
