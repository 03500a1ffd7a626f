// Two lookups by one address, with a gate on the data between them. The monomials of the address
// that the first one stores stay alive for the second. To see that:
//
//   oracle-opt --lower-total --expand-luts --share-lupanov-tables examples/two_oracles.mlir
func.func @two_lookups(%x: !clifford_t.register<8>, %a: !clifford_t.register<1>, %b: !clifford_t.register<1>) {
  boolean_oracle.total %x, %a
      table columns "243f6a8885a308d313198a2e03707344a4093822299f31d0082efa98ec4e6c89"
      {ancilla = 32}
  clifford_t.cx %a[0], %b[0]
  boolean_oracle.total %x, %b
      table columns "b7e151628aed2a6abf7158809cf4f3c762e7160f38b4da56a784d9045190cfef"
      {ancilla = 32}
  func.return
}
