// Frozen: every later release must read this file. Add new files; never edit this one.
builtin.module {
  func.func @effects(%x: !clifford_t.register<4>, %y: !clifford_t.register<4>, %c: !clifford_t.register<1>) attributes {clifford_t.roles = ["addr", "data", "ctrl"]} {
    clifford_t.scope attributes {ancilla = 4, objective = "gates", strategy = "bilinear", share_tables = true} {
      reversible.lut address(%x[0:2]) data(%y) control(%c) table [12, 5, 6, 11] {ancilla = 4, objective = "depth", strategy = "bilinear"}
      reversible.not wires(%y[0], %y[2])
      reversible.fan_out source(%x[0]) targets(%y) {serial = true}
      reversible.fan_in sources(%x) target(%y[0]) {serial = true}
      reversible.toffoli_fan_in left(%x[0:2]) right(%x[2:4]) target(%y[0]) {serial = true}
      reversible.toffoli_tree controls(%x) targets(%y[0:2]) borrowed(%c) negated [0, 3] {ancilla = 1, measure = true}
      reversible.hadamard wires(%y)
      reversible.bilinear root(%c) select(%x[2]) left(%y[0]) right(%x[0:2]) selectors [1, 1] rows [0, 2, 0, 6] negated [1, 0] {schedule = "decoded", block = 2, ancilla = 4, measure = true}
      reversible.paired_bilinear root(%c) select(%x[2]) left(%y[0:2]) right(%x[0:2]) selectors [1] rows [0, 2, 4] negated [1] {ancilla = 4, measure = true}
      reversible.hadamard wires(%y)
    }
    func.return
  }
  func.func @computations(%x: !clifford_t.register<4>, %y: !clifford_t.register<4>) {
    %hash = reversible.hash inputs(%x) rows [3, 14] {ancilla = 2, serial = true} : !clifford_t.register<2>
    %monomials = reversible.monomials inputs(%x) masks [3, 12, 15] {fanned = true} : !clifford_t.register<3>
    %products = reversible.products left(%x[0], %x[0]) right(%hash) negated_left [1] negated_right [0] : !clifford_t.register<2>
    %and = reversible.parity_product left(%x[0:2]) right(%x[1:4]) {negate_left = true, negate_right = true} : !clifford_t.register<1>
    %table = reversible.lupanov_table inputs(%x[0:2], %monomials[0]) : !clifford_t.register<4>
    %sum = reversible.compute into %bit: !clifford_t.register<1> {
      reversible.fan_in sources(%x[0]) target(%x[1])
      reversible.toffoli_tree controls(%x[1:3]) targets(%bit)
    }
    reversible.fan_in sources(%sum, %table[3], %and, %products, %monomials[2]) target(%y[0])
    reversible.uncompute %sum
    reversible.uncompute %table
    reversible.uncompute %and
    reversible.uncompute %products {measure = true}
    reversible.uncompute %monomials
    reversible.uncompute %hash
    %negation = reversible.compute {
      reversible.not wires(%x[3])
    }
    %zeros = reversible.zeros : !clifford_t.register<2>
    reversible.borrow flag(%x[3]) lent(%zeros) target(%y[1]) into %lent: !clifford_t.register<1> {
      reversible.toffoli_tree controls(%x[0:2]) targets(%lent)
    }
    reversible.uncompute %zeros
    reversible.uncompute %negation
    func.return
  }
  func.func @unloads(%x: !clifford_t.register<3>, %y: !clifford_t.register<2>, %c: !clifford_t.register<1>) {
    reversible.erase root(%c) select(%x[2]) data(%y[0]) right(%x[0:2]) selectors [0, 1] rows [2, 4] negated [0, 1] {ancilla = 2}
    reversible.lut address(%x[0:2]) data(%y[1]) table [0, 0, 0, 1] {ancilla = 2, measure = true, unload = true}
    func.return
  }
}
