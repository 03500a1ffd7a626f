"""Inputs that exercise a network's wide ANDs, which random inputs nearly never satisfy."""

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..model.bits import set_bits
from ..model.functions import Network

_MOST_MISSES = 1 << 18
_MOST_FLIPS = 30_000
_MOST_SEARCHES = 8
_NOISE = 0.5


class _Cube(NamedTuple):
    """The addresses that have these values on the bits of the mask."""

    mask: int
    values: int

    def around(self, address: int) -> int:
        return address & ~self.mask | self.values


def aimed_inputs(network: Network, rng: random.Random) -> list[int]:
    """For each AND, inputs that satisfy it and inputs that miss by one literal.

    A cube shows at the output only where the other cubes of its cover are 0, and a clause only
    where the others hold. So a local search looks for such addresses to start from.
    """
    cubes = _implied_cubes(network)
    hits: list[int] = []
    misses: list[int] = []
    covers = list(_covers(network, cubes))
    for cover in covers:
        flips = _MOST_FLIPS // len(covers)
        starts = list(_outside(cover, network.address_bits, flips, rng))
        hits += starts
        for start in starts:
            misses += (start ^ 1 << bit for bit in range(network.address_bits))
        for cube in cover if starts else ():
            hits.append(cube.around(rng.choice(starts)))
            misses += (hits[-1] ^ 1 << bit for bit in set_bits(cube.mask))
    for cube in cubes.values():
        if cube.mask.bit_count() > 1:
            hits.append(cube.around(rng.getrandbits(network.address_bits)))
            misses += (hits[-1] ^ 1 << bit for bit in set_bits(cube.mask))
    rng.shuffle(misses)
    return hits + misses[:_MOST_MISSES]


def _implied_cubes(network: Network) -> dict[int, _Cube]:
    """For the literals of inputs and ANDs, the address bits that they force by being 1."""
    cubes: dict[int, _Cube] = {}
    for bit in range(network.address_bits):
        cubes[2 * bit + 2], cubes[2 * bit + 3] = _Cube(1 << bit, 1 << bit), _Cube(1 << bit, 0)
    for signal, (operator, operands) in enumerate(network.gates, network.address_bits + 1):
        if operator == "and":
            mask = values = 0
            for operand in operands:
                if cube := cubes.get(operand):
                    mask, values = mask | cube.mask, values | cube.values
            if mask:
                cubes[2 * signal] = _Cube(mask, values)
    return cubes


def _covers(network: Network, cubes: dict[int, _Cube]) -> Iterator[list[_Cube]]:
    """The cubes under each wide AND of negated cubes: a CNF, or the complement of a cover."""
    for operator, operands in network.gates:
        if operator == "and" and len(operands) > 2:
            cover = [cubes[operand ^ 1] for operand in operands if operand ^ 1 in cubes]
            if any(cube.mask.bit_count() > 1 for cube in cover):
                yield cover


def _outside(cover: Sequence[_Cube], bits: int, flips: int, rng: random.Random) -> Iterator[int]:
    """A few addresses in none of the cubes, by WalkSAT. Failing that, the last one it reached."""
    with_bit: list[list[int]] = [[] for _ in range(bits)]
    for index, cube in enumerate(cover):
        for bit in set_bits(cube.mask):
            with_bit[bit].append(index)

    def entered(address: int, bit: int) -> list[int]:
        moved = address ^ 1 << bit
        return [i for i in with_bit[bit] if moved & cover[i].mask == cover[i].values]

    # A flip costs as much as the cubes that share a bit.
    flips //= 1 + sum(map(len, with_bit)) // (32 * bits)
    for _ in range(_MOST_SEARCHES):
        address = rng.getrandbits(bits)
        inside = {i for i, cube in enumerate(cover) if address & cube.mask == cube.values}
        while inside and flips:
            flips -= 1
            choices = list(set_bits(cover[rng.choice(sorted(inside))].mask))
            harm, bit = min((len(entered(address, bit)), bit) for bit in choices)
            if harm and rng.random() < _NOISE:
                bit = rng.choice(choices)
            inside.difference_update(with_bit[bit])
            inside.update(entered(address, bit))
            address ^= 1 << bit
        yield address
        if inside:
            return
