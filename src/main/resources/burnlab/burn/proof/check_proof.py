#!/usr/bin/env python3
"""Checks a Burnlab result with nothing but Python 3.8 and its standard library.

    python3 check_proof.py GRAPH RESULT.json [PROOF]

GRAPH is GraphML as Burnlab exports it, or an edge list with lines "U V [LENGTH]". Any file may
be gzipped. Exit code 0: the schedule burns the graph and the proof shows the lower bound.
Without PROOF the result's certificate is used, which suffices where counting proves it.
The format and its rules are in Burnlab's manual, under "Proofs". MIT licence.
"""
import gzip
import heapq
import json
import math
import re
import sys
from collections import defaultdict
from fractions import Fraction
from xml.etree import ElementTree


class Rejected(Exception):
    pass


def require(holds, otherwise):
    if not holds:
        raise Rejected(otherwise)


def read(path):
    with open(path, "rb") as file:
        data = file.read()
    return (gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data).decode("utf-8-sig")


def unescape(word):
    """Burnlab's exports write awkward characters as %XX or %uXXXX, and the empty label as %."""
    escape = r"%([0-9A-F]{2})|%u([0-9A-F]{4})"
    return "" if word == "%" else re.sub(escape, lambda m: chr(int(m[1] or m[2], 16)), word)


def read_graphml(text):
    def data(element):
        return {names[d.get("key")]: d.text for d in element.findall("{*}data")}

    root = ElementTree.fromstring(text)
    names = {key.get("id"): key.get("attr.name") for key in root.findall("{*}key")}
    graph = root.find("{*}graph")
    label = unescape if "burnlab_percent_encoded" in data(graph) else str
    edges = [(label(e.get("source")), label(e.get("target")), data(e).get("weight", 1))
             for e in graph.findall("{*}edge")]
    vertices = [label(node.get("id")) for node in graph.findall("{*}node")]
    return vertices, edges, data(graph).get("burnlab_scale", 1)


def read_edge_list(text):
    label = (lambda w: unescape(w.strip('"'))) if re.match(r"# *burnlab", text, re.I) else str
    vertices, edges, scale = [], [], 1
    for number, words in enumerate((line.split() for line in text.splitlines()), 1):
        if words[:2] == ["#", "scale"]:
            scale = words[2]
        elif words and words[0][0] not in "#%":
            require(len(words) <= 3, f"Line {number} of the graph is not an edge.")
            vertices += map(label, words[:2])
            if len(words) > 1:
                edges.append((label(words[0]), label(words[1]), (words + [1])[2]))
    return vertices, edges, scale


class Graph:
    """Lengths are exact: whole multiples of a unit, of which `step` make one step."""

    def __init__(self, text):
        reader = read_graphml if text.lstrip().startswith("<") else read_edge_list
        vertices, edges, scale = reader(text)
        steps = {length: Fraction(length) / Fraction(scale) for _, _, length in edges}
        self.step = 1
        for length in steps.values():
            require(length >= 0, "An edge has a negative length.")
            self.step *= length.denominator // math.gcd(self.step, length.denominator)
        units = {length: int(value * self.step) for length, value in steps.items()}
        self.arcs = {vertex: [] for vertex in vertices}
        for u, v, length in edges:
            self.arcs[u].append((v, units[length]))
            self.arcs[v].append((u, units[length]))

    def reached(self, starts, last):
        """Dijkstra from (step, vertex) pairs: the step, up to `last`, at which each is reached."""
        for _, vertex in starts:
            require(vertex in self.arcs, f"The graph has no vertex {vertex!r}.")
        heap = sorted((step * self.step, vertex) for step, vertex in starts)
        steps = {}
        while heap and heap[0][0] <= last * self.step:
            time, vertex = heapq.heappop(heap)
            if vertex not in steps:
                steps[vertex] = -(-time // self.step)
                for other, length in self.arcs[vertex]:
                    if other not in steps:
                        heapq.heappush(heap, (time + length, other))
        return steps


def rings(graph, witnesses, length):
    """For each radius in turn, the (center, witness) pairs that first meet at it."""
    pairs = defaultdict(list)
    for index, witness in enumerate(witnesses):
        for center, radius in graph.reached([(0, witness)], length - 1).items():
            pairs[radius].append((center, index))
    return (pairs.pop(radius, []) for radius in range(length))


def check_count(graph, witnesses, weights, length):
    require(len(weights) == len(witnesses), "Each witness needs one weight.")
    require(all(type(w) is int and w >= 0 for w in weights), "A weight is not a whole number.")
    load, heaviest, burnable = defaultdict(int), 0, 0
    for ring in rings(graph, witnesses, length):
        for center, index in ring:
            load[center] += weights[index]
            heaviest = max(heaviest, load[center])
        burnable += heaviest
    require(burnable < sum(weights), f"The heaviest balls weigh {burnable} of {sum(weights)}.")


def maximal(sets):
    """A set is kept unless one kept before it, so one as large, holds each of its members."""
    kept, holders = [], defaultdict(int)
    for members in sorted(sets, key=len, reverse=True):
        common = -1
        for member in members:
            common &= holders[member]
        if not common:
            for member in members:
                holders[member] |= 1 << len(kept)
            kept.append(members)
    return set(kept)


def first_case(graph, witnesses, length):
    """Maps each group's first radius to its number of radii and its columns."""
    held, case, first = defaultdict(set), {}, None
    for radius, ring in enumerate(rings(graph, witnesses, length)):
        for center, index in ring:
            held[center].add(index)
        if ring:
            columns = maximal({frozenset(members) for members in held.values()})
        if first is None or (ring and columns != case[first][1]):
            first, case[radius] = radius, (0, columns)
        case[first] = (case[first][0] + 1, case[first][1])
    return case


def split(case, radius, witness, forced):
    """The cases that replace this one, the next to refute last."""
    require(radius in case, "names a radius that is not the first of a group.")
    radii, columns = case[radius]
    holding = {**case, radius: (1, [c for c in columns if witness in c])}
    if radii > 1:
        holding[radius + 1] = (radii - 1, columns)
    if not forced:
        return [{**case, radius: (radii, [c for c in columns if witness not in c])}, holding]
    others = (c for first, (_, group) in case.items() if first != radius for c in group)
    require(all(witness not in c for c in others), "forces a witness that another group can hold.")
    return [holding]


def weigh(case, weights):
    slack, values, lightest = -sum(weights), {}, {}
    for first, (radii, columns) in case.items():
        values[first] = [(sum(map(weights.__getitem__, c)), c) for c in columns]
        taken = heapq.nlargest(radii, (value for value, _ in values[first]))
        slack += sum(taken)
        lightest[first] = taken[-1] if len(taken) == radii else 0
    if slack < 0:
        return []
    return [{first: (radii, [c for value, c in values[first] if value >= lightest[first] - slack])
             for first, (radii, _) in case.items()}]


def check_steps(graph, witnesses, steps, length):
    cases = [first_case(graph, witnesses, length)]
    for number, line in enumerate(steps, 1):
        try:
            require(cases, "follows the last case.")
            require(re.fullmatch(r"(weigh|branch|force)( [0-9]+)+", line), "is malformed.")
            rule, *words = line.split(" ")
            numbers = [int(word) for word in words]
            if rule == "weigh":
                require(len(numbers) == len(witnesses), "needs one weight for each witness.")
                new = weigh(cases.pop(), numbers)
            else:
                require(len(numbers) == 2 and numbers[1] < len(witnesses), "is malformed.")
                new = split(cases.pop(), *numbers, rule == "force")
        except Rejected as flaw:
            raise Rejected(f"Step {number} of the proof {flaw}") from None
        cases += [case for case in new if all(columns for _, columns in case.values())]
    require(not cases, "The proof ends with a case that is not refuted.")


def read_proof(text):
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    head = re.fullmatch(r"burnlab-proof 1\|bound ([0-9]+)\|witnesses ([0-9]+)", "|".join(lines[:3]))
    require(head, "The proof does not begin as a proof of format 1 does.")
    end = 3 + int(head[2])
    return int(head[1]), [json.loads(line) for line in lines[3:end]], lines[end:]


def check(graph, result, proof):
    schedule, bound = result.get("schedule"), result.get("lowerBound", 1)
    require(schedule or bound > 1, "The result has neither a schedule nor a lower bound.")
    if schedule:
        burned = graph.reached(list(enumerate(schedule)), len(schedule) - 1)
        require(len(burned) == len(graph.arcs), "The schedule leaves vertices unburned.")
        require(result.get("length", len(schedule)) == len(schedule), "The length is wrong.")
        print(f"The schedule burns the graph in {len(schedule)} steps.")
    require(not result.get("optimal") or len(schedule or []) == bound, "The bounds do not meet.")
    if bound > 1:
        if proof is None:
            witnesses = result["certificate"]["vertices"]
            steps = [" ".join(["count", *map(str, result["certificate"].get("weights") or [])])]
        else:
            proved, witnesses, steps = read_proof(proof)
            require(proved == bound, f"The proof is of the bound {proved}, not {bound}.")
        require(len(set(witnesses)) == len(witnesses) >= bound, "There are too few witnesses.")
        if len(steps) == 1 and steps[0].split()[0] == "count":
            weights = [int(word) for word in steps[0].split()[1:]] or [1] * len(witnesses)
            check_count(graph, witnesses, weights, bound - 1)
        else:
            check_steps(graph, witnesses, steps, bound - 1)
        print(f"No schedule of {bound - 1} steps burns the graph, so b >= {bound}.")


def main(paths):
    if len(paths) not in (2, 3):
        print(__doc__, file=sys.stderr)
        return 2
    try:
        result = json.loads(read(paths[1]))
        proof = read(paths[2]) if paths[2:] else None
        check(Graph(read(paths[0])), result.get("result") or result, proof)
    except Rejected as flaw:
        print(f"Rejected: {flaw}", file=sys.stderr)
        return 1
    except (OSError, EOFError, ValueError, LookupError, TypeError, AttributeError,
            ZeroDivisionError, ElementTree.ParseError) as error:
        print(f"Cannot read the files: {error!r}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
