// RUN: oracle-opt %s --convert-reversible-to-clifford-t | filecheck %s

// An AND into scratch takes four T, and measuring it away takes none.
// CHECK-LABEL: func.func @and
// CHECK-NEXT:    clifford_t.scope attributes {ancilla = 1} {
// CHECK-NEXT:      %scratch = clifford_t.alloc : !clifford_t.register<1>
// CHECK-NEXT:      clifford_t.h %scratch[0]
// CHECK-NEXT:      clifford_t.t %scratch[0]
// CHECK-NEXT:      clifford_t.cx %x[0], %scratch[0]
// CHECK-NEXT:      clifford_t.tdg %scratch[0]
// CHECK-NEXT:      clifford_t.cx %x[1], %scratch[0]
// CHECK-NEXT:      clifford_t.t %scratch[0]
// CHECK-NEXT:      clifford_t.cx %x[0], %scratch[0]
// CHECK-NEXT:      clifford_t.tdg %scratch[0]
// CHECK-NEXT:      clifford_t.h %scratch[0]
// CHECK-NEXT:      clifford_t.cx %scratch[0], %y[0]
// CHECK-NEXT:      clifford_t.sdg %scratch[0]
// CHECK-NEXT:      clifford_t.h %scratch[0]
// CHECK-NEXT:      %m = clifford_t.measure %scratch[0]
// CHECK-NEXT:      clifford_t.cz %x[0], %x[1] if %m
// CHECK-NEXT:      clifford_t.x %scratch[0] if %m
// CHECK-NEXT:      clifford_t.free %scratch
// CHECK-NEXT:    }
func.func @and(%x: !clifford_t.register<2>, %y: !clifford_t.register<1>) {
  clifford_t.scope attributes {ancilla = 1} {
    %and = reversible.products left(%x[0]) right(%x[1]) : !clifford_t.register<1>
    reversible.fan_out source(%and) targets(%y)
    reversible.uncompute %and {measure = true}
  }
  func.return
}

// Without a target, an op is a phase. Gates and other dialects' ops keep their places.
// CHECK-LABEL: func.func @phases
// CHECK-NEXT:    clifford_t.z %x[0]
// CHECK-NEXT:    clifford_t.t %x[1]
// CHECK-NEXT:    "host.use"(%x)
// CHECK-NEXT:    clifford_t.cz %x[0], %x[1]
// CHECK-NEXT:    func.return
func.func @phases(%x: !clifford_t.register<2>) {
  reversible.fan_in sources(%x[0])
  clifford_t.t %x[1]
  "host.use"(%x) : (!clifford_t.register<2>) -> ()
  reversible.toffoli_fan_in left(%x[0]) right(%x[1])
  func.return
}
