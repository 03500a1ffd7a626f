// Frozen: every later release must read this file. Add new files; never edit this one.
builtin.module {
  func.func @gates(%x: !clifford_t.register<2>, %y: !clifford_t.register<1>) attributes {clifford_t.roles = ["addr", "data"]} {
    %anc = clifford_t.ancillas : !clifford_t.register<1>
    clifford_t.h %x[0]
    clifford_t.x %x[1]
    clifford_t.y %y[0]
    clifford_t.z %anc[0]
    clifford_t.s %x[0]
    clifford_t.sdg %x[1]
    clifford_t.t %y[0]
    clifford_t.cx %x[0], %y[0]
    clifford_t.tdg %y[0]
    clifford_t.scope attributes {ancilla = 1, objective = "depth", strategy = "davio", share_tables = false} {
      %scratch = clifford_t.alloc : !clifford_t.register<1>
      clifford_t.h %scratch[0]
      %m = clifford_t.measure %scratch[0]
      clifford_t.cz %x[0], %x[1] if %m
      clifford_t.x %scratch[0] if %m
      clifford_t.free %scratch
    }
    func.return
  }
}
