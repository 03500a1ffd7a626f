"""The AES S-box, computed from its definition, as a lookup and in place."""

from boolean_oracle import synthesize


def aes_sbox() -> list[int]:
    """The inverse in GF(2^8) modulo x^8 + x^4 + x^3 + x + 1, then an affine map."""
    powers = [1]
    while len(powers) < 255:
        tripled = powers[-1] ^ powers[-1] << 1
        powers.append(tripled ^ 0x11B if tripled > 255 else tripled)
    inverse = {power: powers[-exponent] for exponent, power in enumerate(powers)}
    table = []
    for x in range(256):
        y = inverse.get(x, 0)
        spread = y ^ y << 1 ^ y << 2 ^ y << 3 ^ y << 4
        table.append((spread ^ spread >> 8 ^ 0x63) & 255)
    return table


if __name__ == "__main__":
    print("As a lookup, |x⟩|t⟩ → |x⟩|t ⊕ S(x)⟩:")
    print(synthesize(aes_sbox(), ancilla=64, verify=True).report())
    print("\nIn place, |x⟩ → |S(x)⟩, with few T gates:")
    options = {"objective": "t-count", "uncompute": "measure"}
    print(synthesize(aes_sbox(), kind="permutation", ancilla=64, verify=True, **options).report())
