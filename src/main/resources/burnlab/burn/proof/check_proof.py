#!/usr/bin/env python3
"""Checks a Burnlab result with nothing but Python 3.8 and its standard library.

    python3 check_proof.py GRAPH RESULT.json [PROOF]

GRAPH is GraphML or an edge list as Burnlab exports them, or plain lines "U V [LENGTH]". A file
that could be read otherwise is refused. Any file may be gzipped. Exit code 0: the schedule burns
the graph and the proof shows the lower bound. Without PROOF the result's certificate is used,
which suffices for a count.
The format and its rules are in Burnlab's manual, under "Proofs". MIT licence.
"""
import gzip
import hashlib
import heapq
import itertools
import json
import math
import re
import sys
import zlib
from collections import defaultdict
from fractions import Fraction
from xml.etree import ElementTree

BANNER = "# Burnlab edge list: vertices in order, labels percent-encoded"
ADVICE = "Use Burnlab's export of the graph."


class Rejected(Exception):
    pass


class Unreadable(Exception):
    pass


def require(holds, otherwise):
    if not holds:
        raise Rejected(otherwise)


def read(path):
    with open(path, "rb") as file:
        data = file.read()
    try:
        return (gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data).decode("utf-8-sig")
    except (UnicodeError, EOFError, zlib.error):
        raise Unreadable(f"{path} is neither UTF-8 text nor such text gzipped.") from None


def unescape(word):
    """Burnlab's exports write awkward characters as %XX or %uXXXX, and the empty label as %."""
    escape = r"%([0-9A-F]{2})|%u([0-9A-F]{4})"
    return "" if word == "%" else re.sub(escape, lambda m: chr(int(m[1] or m[2], 16)), word)


def read_graphml(text, doubts):
    def data(element):
        return {names[d.get("key")]: d.text for d in element.findall("{*}data")}

    root = ElementTree.fromstring(text)
    names = {key.get("id"): key.get("attr.name") for key in root.findall("{*}key")}
    graph = root.find("{*}graph")
    if len(root.findall(".//{*}graph")) > 1 or root.find(".//{*}hyperedge") is not None:
        doubts.append("it has several graphs, or hyperedges")
    if root.find("{*}key/{*}default") is not None:
        doubts.append("an attribute has a default value")
    others = {name for edge in graph.findall("{*}edge") for name in data(edge)} - {"weight"}
    if others:
        doubts.append(f"edges have the attribute {min(map(str, others))!r}")
    label = unescape if "burnlab_percent_encoded" in data(graph) else str
    edges = [(label(e.get("source")), label(e.get("target")), data(e).get("weight", 1))
             for e in graph.findall("{*}edge")]
    vertices = [label(node.get("id")) for node in graph.findall("{*}node")]
    return vertices, edges, data(graph).get("burnlab_scale", 1)


def read_edge_list(text, doubts):
    exported = text.startswith(BANNER)
    label = (lambda w: unescape(w.strip('"'))) if exported else str
    rows, scale = [], 1
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        words = re.findall(r"[^ \t]+", line)
        if exported and words[:2] == ["#", "scale"]:
            scale = words[2]
        elif words and words[0][0] not in "#%":
            if len(words) > 3:
                doubts.append(f"line {number} is not an edge")
            if not exported and not all(re.fullmatch(r"[\w.+-]+", word) for word in words):
                doubts.append(f"line {number} has punctuation")
            rows.append(words)
        elif words and not exported:
            doubts.append(f"the comment in line {number} may declare a format or name columns")
    if not exported and not doubts:
        doubts += itertools.islice(table_doubts(rows), 1)
    edges = [(label(row[0]), label(row[1]), (row + [1])[2]) for row in rows if len(row) > 1]
    return [label(word) for row in rows for word in row[:2]], edges, scale


def table_doubts(rows):
    """What else the rows of a plain list may be."""
    first, later = rows[0], {word for row in rows[1:] for word in row[:2]}
    others = {word for row in rows if row != first for word in row[:2]}
    if others and others.isdisjoint(first[:2]):
        yield "the first line may be a header"
    if later and (len(first) == 1 or str(len(rows) - 1) in first[1:]) and first[0].isdigit():
        yield "the first line may be counts"
    if len({len(row) for row in rows} - {1}) > 1:
        yield "only some edges have a length"
    if any(len(row) == 3 for row in rows) and len({row[0] for row in rows}) == len(rows) > 3:
        if {row[-1] for row in rows} <= later | set(first):
            yield "the third column may hold vertices"
    if any(not 0 < Fraction(row[2]) < 10 ** 6 for row in rows if len(row) == 3):
        yield "the third column may hold time stamps, or 0 for no edge"


class Graph:
    """Lengths are exact: whole multiples of a unit, of which `step` make one step."""

    def __init__(self, text):
        doubts = []
        reader = read_graphml if text.lstrip().startswith("<") else read_edge_list
        vertices, edges, scale = reader(text, doubts)
        if doubts:
            raise Unreadable(f"The graph cannot be read exactly: {doubts[0]}. {ADVICE}")
        self.scale = Fraction(scale)
        steps = {length: Fraction(length) / self.scale for _, _, length in edges}
        self.step = 1
        for length in steps.values():
            require(length >= 0, "An edge has a negative length.")
            self.step *= length.denominator // math.gcd(self.step, length.denominator)
        units = {length: int(value * self.step) for length, value in steps.items()}
        self.arcs = {vertex: {} for vertex in vertices}
        for u, v, length in edges:
            if u != v:
                shortest = min(units[length], self.arcs[u].get(v, units[length]))
                self.arcs[u][v] = self.arcs[v][u] = shortest
        self.lengths = {Fraction(units, self.step) * self.scale
                        for units in {n for arcs in self.arcs.values() for n in arcs.values()}}

    def __str__(self):
        lengths = self.lengths or {1}
        return (f"{len(self.arcs)} vertices, {sum(map(len, self.arcs.values())) // 2} edges of"
                f" length {min(lengths)} to {max(lengths)}, and the scale {self.scale}")

    def components(self):
        unseen, count = set(self.arcs), 0
        while unseen:
            pending, count = [unseen.pop()], count + 1
            while pending:
                new = [vertex for vertex in self.arcs[pending.pop()] if vertex in unseen]
                unseen.difference_update(new)
                pending += new
        return count

    def digest(self):
        def hashed(*fields):
            return int(hashlib.sha256(b"".join(f + b"\xff" for f in fields)).hexdigest(), 16)

        names = {vertex: vertex.encode(errors="replace") for vertex in self.arcs}
        total = sum(map(hashed, names.values()))
        for u, arcs in self.arcs.items():
            for v, units in arcs.items():
                if u < v:
                    steps = Fraction(units, self.step)
                    total += hashed(*sorted([names[u], names[v]]),
                                    b"%d/%d" % (steps.numerator, steps.denominator))
        return f"{total % 2 ** 256:064x}"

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
                for other, length in self.arcs[vertex].items():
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
    load, heaviest, burnable = defaultdict(int), 0, 0
    for ring in rings(graph, witnesses, length):
        for center, index in ring:
            load[center] += weights[index]
            heaviest = max(heaviest, load[center])
        burnable += heaviest
    require(burnable < sum(weights), f"The heaviest balls weigh {burnable} of {sum(weights)}, so"
            " counting does not prove the bound. A proof file with steps may.")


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
    require(radius in case, "It names a radius that is not the first of a group.")
    radii, columns = case[radius]
    holding = {**case, radius: (1, [c for c in columns if witness in c])}
    if radii > 1:
        holding[radius + 1] = (radii - 1, columns)
    if not forced:
        return [{**case, radius: (radii, [c for c in columns if witness not in c])}, holding]
    others = (c for first, (_, group) in case.items() if first != radius for c in group)
    require(all(witness not in c for c in others), "Another group can hold its witness.")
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


def parse(line, rules):
    require(re.fullmatch(f"({rules})( [0-9]{{1,19}})*", line), f"{line[:40]!r} is malformed.")
    rule, *words = line.split(" ")
    return rule, [int(word) for word in words]


def check_steps(graph, witnesses, steps, length):
    cases = [first_case(graph, witnesses, length)]
    for number, line in enumerate(steps, 1):
        try:
            require(cases, "It follows the last case.")
            rule, numbers = parse(line, "weigh|branch|force")
            if rule == "weigh":
                require(len(numbers) == len(witnesses), "It needs one weight for each witness.")
                require(sum(numbers) < 2 ** 31, "It has weights that are too large.")
                new = weigh(cases.pop(), numbers)
            else:
                require(len(numbers) == 2 and numbers[1] < len(witnesses), "It is malformed.")
                new = split(cases.pop(), *numbers, rule == "force")
        except Rejected as flaw:
            raise Rejected(f"Step {number} of the proof fails: {flaw}") from None
        cases += [case for case in new if all(columns for _, columns in case.values())]
    require(not cases, "The proof ends with a case that is not refuted.")


def lowest_of_orbits(count, symmetries):
    lowest, reached = set(), set()
    for start in range(count):
        if start not in reached:
            lowest.add(start)
            orbit = {start}
            while orbit:
                reached |= orbit
                orbit = {images[v] for v in orbit for images in symmetries} - reached
    return lowest


def coverable(unburned, balls, symmetries):
    """`balls` has for each radius the (ceiling of gain, center, ball) that may be in a cover."""
    def gain(ball):
        return bin(ball & unburned).count("1")

    if not unburned:
        return True
    best = [ranked[0][0] for ranked in balls]
    slack = sum(best) - gain(unburned)
    for radius in reversed(range(len(balls))):
        most = best[radius] - slack - 1  # Anything less ends the case just as well.
        for ceiling, _, ball in balls[radius]:
            if ceiling <= most:
                break
            most = max(most, gain(ball))
        slack -= best[radius] - most
        best[radius] = most
        if slack < 0:
            break
    if slack < 0:
        return False
    kept = []
    for radius, ranked in enumerate(balls):
        least = best[radius] - slack
        gains = ((gain(ball), center, ball) for ceiling, center, ball in ranked if ceiling >= least)
        kept.append(sorted((entry for entry in gains if entry[0] >= least), reverse=True))
    lowest = symmetries and lowest_of_orbits(len(symmetries[0]), symmetries)
    return any(coverable(unburned & ~ball, kept[:-1], [s for s in symmetries if s[c] == c])
               for _, c, ball in kept[-1] if not symmetries or c in lowest)


def check_search(graph, witnesses, lines, length):
    count = len(witnesses)
    require(set(witnesses) == set(graph.arcs), "A search needs every vertex as a witness.")
    symmetries = [parse(line, "symmetry")[1] for line in lines]
    for images in symmetries:
        require(sorted(images) == list(range(count)), "A symmetry is not a permutation.")
        image = {vertex: witnesses[number] for vertex, number in zip(witnesses, images)}
        require(all(graph.arcs[image[u]].get(image[v]) == units
                    for u in witnesses for v, units in graph.arcs[u].items()),
                "A symmetry does not take each edge to an edge of its length.")
    held, balls = dict.fromkeys(witnesses, 0), []
    for ring in rings(graph, witnesses, length):
        for center, index in ring:
            held[center] |= 1 << index
        balls.append([(count, number, held[vertex]) for number, vertex in enumerate(witnesses)])
    sys.setrecursionlimit(1000 + 3 * length)
    require(not coverable(2 ** count - 1, balls, symmetries), "The search finds a schedule.")


def read_proof(text):
    """The digest or None, the bound, the witnesses, and the other lines."""
    lines = [line for line in (line.strip(" \t\r") for line in text.split("\n")) if line]
    head = re.match(r"burnlab-proof (?:1|2\ngraph ([0-9a-f]{64}))\n"
                    r"bound ([0-9]{1,10})\nwitnesses ([0-9]{1,10})\n", "\n".join(lines[:4]) + "\n")
    require(head, "The proof does not begin as a proof of format 1 or 2 does.")
    start = 4 if head[1] else 3
    end = start + int(head[3])
    witnesses = [json.loads(line) for line in lines[start:end]]
    require(len(witnesses) == int(head[3]), "The proof lists too few witnesses.")
    require(head[1] or "search" not in lines[end:], "A search needs format 2.")
    return head[1], int(head[2]), witnesses, lines[end:]


def check_reading(graph, result, digest):
    print(f"The graph was read with {graph}.")
    require(not digest or digest == graph.digest(),
            f"The proof is about another graph, lengths or scale. {ADVICE}")
    require(result.get("scale") in (None, graph.scale),
            f"The result is for another scale. {ADVICE}")
    require(result.get("lengths") is None or not graph.lengths
            or (result["lengths"] == "unit") == (graph.lengths == {1}),
            f"The result is for other lengths. {ADVICE}")
    require(result.get("components") in (None, graph.components()),
            "The result is for another number of components.")


def check_bound(graph, bound, witnesses, lines):
    require(all(type(vertex) is str and vertex in graph.arcs for vertex in witnesses),
            "A witness is not a vertex of the graph.")
    require(len(set(witnesses)) == len(witnesses) >= bound >= 1, "There are too few witnesses.")
    if len(lines) == 1 and lines[0].startswith("count"):
        weights = parse(lines[0], "count")[1] or [1] * len(witnesses)
        require(len(weights) == len(witnesses), "Each witness needs one weight.")
        require(sum(weights) < 2 ** 63, "The weights are too large.")
        if bound > 1:
            check_count(graph, witnesses, weights, bound - 1)
    elif bound == 1:
        require(not lines, "Only a count may follow the bound 1.")
    elif lines[-1:] == ["search"]:
        check_search(graph, witnesses, lines[:-1], bound - 1)
    else:
        check_steps(graph, witnesses, lines, bound - 1)


def check(graph, result, proof):
    schedule, bound = result.get("schedule"), result.get("lowerBound", 1)
    require(schedule or bound > 1, "The result has neither a schedule nor a lower bound.")
    require(not result.get("optimal") or len(schedule or []) == bound, "The bounds do not meet.")
    stated = result.get("certificate")
    if proof is None:
        certificate = result["certificate"] if bound > 1 else {"vertices": list(graph.arcs)[:1]}
        digest, witnesses = None, certificate["vertices"]
        lines = [" ".join(["count", *map(repr, certificate.get("weights") or [])])]
    else:
        digest, bound, witnesses, lines = read_proof(proof)
        require(result.get("lowerBound", bound) == bound, f"The proof is of the bound {bound}.")
        weights = parse(lines[0], "count")[1] if lines and lines[0].startswith("count") else []
        require(not stated or (stated["vertices"], stated.get("weights") or [])
                == (witnesses, weights), "The proof's witnesses or weights are not the result's.")
    check_reading(graph, result, digest)
    if schedule:
        burned = graph.reached(list(enumerate(schedule)), len(schedule) - 1)
        require(len(burned) == len(graph.arcs), "The schedule leaves vertices unburned.")
        require(result.get("length", len(schedule)) == len(schedule), "The length is wrong.")
        print(f"The schedule burns the graph in {len(schedule)} steps.")
    check_bound(graph, bound, witnesses, lines)
    if bound > 1:
        print(f"No schedule of {bound - 1} steps burns the graph, so b >= {bound}.")


def main(paths):
    if len(paths) not in (2, 3):
        print(__doc__, file=sys.stderr)
        return 2
    try:
        result = json.loads(read(paths[1]), parse_float=Fraction)
        proof = read(paths[2]) if paths[2:] else None
        check(Graph(read(paths[0])), result.get("result") or result, proof)
    except Rejected as flaw:
        print(f"Rejected: {flaw}", file=sys.stderr)
        return 1
    except Unreadable as doubt:
        print(doubt, file=sys.stderr)
        return 2
    except (OSError, EOFError, ValueError, LookupError, TypeError, AttributeError,
            ZeroDivisionError, MemoryError, RecursionError, ElementTree.ParseError) as error:
        print(f"Cannot read the files: {type(error).__name__}: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
