// RUN: oracle-opt %s --split-input-file --verify-diagnostics

func.func @f(%x: !clifford_t.register<4>) {
  // expected-error @below {{its scratch is never uncomputed}}
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  reversible.uncompute %h
  // expected-error @below {{%h is gone, after reversible.uncompute at}}
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>, %y: !clifford_t.register<2>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  reversible.uncompute %h
  // expected-error @below {{%h is gone}}
  reversible.fan_out source(%h) targets(%y)
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  // expected-error @below {{%h is used where it is not computed}}
  "reversible.uncompute"(%h) : (!clifford_t.register<1>) -> ()
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  // expected-error @below {{it takes the result of a computation in the same block}}
  reversible.uncompute %x
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  reversible.not wires(%x[1])
  // expected-error @below {{has changed wire 1 of %x}}
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  clifford_t.h %h[0]
  // expected-error @below {{has changed wire 0 of %h}}
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>, %a: !clifford_t.register<2>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  boolean_oracle.sparse %a, %x keys [1]
  // expected-error @below {{since boolean_oracle.sparse}}
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  "host.touch"(%x) : (!clifford_t.register<4>) -> ()
  // expected-error @below {{since host.touch}}
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  "host.loop"() ({
    clifford_t.x %x[0]
    "host.end"() : () -> ()
  }) : () -> ()
  // expected-error @below {{since clifford_t.x}}
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  // The pairs cross.
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  %flip = reversible.compute {
    reversible.not wires(%x[0])
  }
  // expected-error @below {{since reversible.compute}}
  reversible.uncompute %h
  reversible.uncompute %flip
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>, %c: !clifford_t.register<1>) {
  // The input is gone before its product is.
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  %p = reversible.products left(%h) right(%c) : !clifford_t.register<1>
  reversible.uncompute %h
  // expected-error @below {{has changed wire 0 of %h}}
  reversible.uncompute %p
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  // H Z H is X, though the pairs nest.
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  %turn = reversible.compute {
    reversible.hadamard wires(%x[0])
  }
  reversible.fan_in sources(%x[0])
  reversible.uncompute %turn
  // expected-error @below {{has changed wire 0 of %x}}
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %h = reversible.hash inputs(%x) rows [3] : !clifford_t.register<1>
  // expected-error @below {{%h is scratch, which cannot pass to an op of another dialect}}
  "host.use"(%h) : (!clifford_t.register<1>) -> ()
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>, %c: !clifford_t.register<1>) {
  clifford_t.scope attributes {ancilla = 2} {
    %h = reversible.hash inputs(%x) rows [3, 12] : !clifford_t.register<2>
    // expected-error @below {{3 wires of scratch are alive here, over the budget of 2}}
    reversible.toffoli_tree controls(%x) targets(%c) {ancilla = 1}
    reversible.uncompute %h
  }
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %h = reversible.hash inputs(%x) rows [3, 12] : !clifford_t.register<2>
  clifford_t.scope attributes {ancilla = 2} {
    // expected-error @below {{3 wires of scratch are alive here, over the budget of 2}}
    %z = reversible.zeros : !clifford_t.register<1>
    reversible.uncompute %z
  }
  reversible.uncompute %h
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>) {
  %k = reversible.compute {
    // expected-error @below {{only reversible ops can stand in the body of reversible.compute}}
    clifford_t.t %x[0]
  }
  reversible.uncompute %k
  func.return
}

// -----

func.func @f(%a: !clifford_t.register<2>, %c: !clifford_t.register<1>) {
  %k = reversible.compute {
    // expected-error @below {{unloading cannot be undone}}
    reversible.erase data(%c) right(%a) selectors [0] rows [2]
  }
  reversible.uncompute %k
  func.return
}

// -----

func.func @f(%a: !clifford_t.register<2>, %y: !clifford_t.register<2>, %c: !clifford_t.register<1>) {
  // expected-error @below {{the body uses wire 0 of %a}}
  reversible.borrow flag(%c) lent(%a) target(%y[0]) into %bit: !clifford_t.register<1> {
    reversible.fan_in sources(%a[0]) target(%bit)
  }
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>, %a: !clifford_t.register<2>, %y: !clifford_t.register<2>, %c: !clifford_t.register<1>) {
  // expected-error @below {{the body changes wire 0 of %x}}
  reversible.borrow flag(%c) lent(%a) target(%y[0]) into %bit: !clifford_t.register<1> {
    reversible.not wires(%x[0])
  }
  func.return
}

// -----

func.func @f(%x: !clifford_t.register<4>, %a: !clifford_t.register<2>, %y: !clifford_t.register<2>, %c: !clifford_t.register<1>) {
  reversible.borrow flag(%c) lent(%a) target(%y[0]) into %bit: !clifford_t.register<1> {
    // expected-error @below {{nothing can be measured}}
    reversible.toffoli_tree controls(%x) targets(%bit) {ancilla = 1, measure}
  }
  func.return
}

// -----

// A change of coordinates is undone on any values, but spreads a change to the wires that it writes.
func.func @f(%x: !clifford_t.register<2>) {
  %h = reversible.hash inputs(%x[1]) rows [1] : !clifford_t.register<1>
  %shear = reversible.compute {
    reversible.fan_out source(%x[0]) targets(%x[1])
  }
  reversible.not wires(%x[0])
  reversible.uncompute %shear
  // expected-error @below {{%h cannot be uncomputed, since reversible.uncompute}}
  reversible.uncompute %h
  func.return
}
