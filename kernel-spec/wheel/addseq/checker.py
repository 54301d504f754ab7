"""Checks an addseq certificate of format 1, and needs only Python: python checker.py FILE"""

import re
import sys
from math import inf
from pathlib import Path

Set = tuple[tuple[int, float], ...]  # Pairs of a number and its deadline, ascending.
Lemmas = dict[Set, int]


def require(holds: object, line: int, what: str) -> None:
    if not holds:
        raise ValueError(f"line {line}: expected {what}")


def number(word: str, line: int, digits: int = 4000) -> int:
    require(re.fullmatch("0|[1-9][0-9]*", word), line, f"a number, not {word[:30]!a}")
    require(len(word) <= digits, line, f"at most {digits} digits")
    return int(word)


def read_set(words: list[str], line: int) -> Set:
    require(len(words) <= 10_000, line, "at most 10,000 members")
    members: list[tuple[int, float]] = [(1, 0)]
    for value, at, deadline in (word.partition("@") for word in words):
        members.append((number(value, line), number(deadline, line) if at else inf))
        require(members[-2][0] < members[-1][0], line, "a set that ascends from above 1")
        require(not at or int(deadline) < 2**31 - 1, line, "a deadline below 2^31 - 1")
    return tuple(members[1:])


def bound(members: Set, lemmas: Lemmas, cm: int, cs: int) -> float:
    """What the steps up to the largest member cost at least, in any sequence that meets the set."""
    cost, last = 0, 1
    for i, (t, deadline) in enumerate(members):
        if (t - 1).bit_length() > deadline:  # (n - 1).bit_length() is log2(n), rounded up.
            return inf
        cost += ((t - 1) // last).bit_length() * min(cm, cs) + t % 2 * max(cm - cs, 0)
        for part in members[i : i + 1], members[: i + 1]:
            cost = max(cost, lemmas.get(part, 0), lemmas.get(tuple((n, inf) for n, _ in part), 0))
        last = t
    return cost


def check(text: str) -> tuple[float, int]:
    """Returns the proven lower bound and the cost of the steps, or raises a ValueError."""
    rows = ((n, re.findall("[^ \t\r]+", row)) for n, row in enumerate(text.split("\n"), 1))
    lines = [(n, words) for n, words in rows if words and not words[0].startswith("#")]
    require(sum(len(words) for _, words in lines) <= 4_000_000, 1, "at most 4,000,000 words")
    missing: tuple[int, list[str]] = (lines[-1][0] if lines else 1, [])
    (n1, name), (n2, weights), (n3, targets) = [*lines, missing, missing, missing][:3]
    require(name == ["addseq-certificate", "1"], n1, "addseq-certificate 1")
    require(len(weights) == 3 and weights[0] == "weights" and weights[1] != "0", n2, "weights")
    cm, cs = (number(word, n2, 700) for word in weights[1:])
    require(targets[:1] == ["goal"], n3, "the goal")
    require(targets[1:] or text.count("\n") >= n3, n3, "more: the file is cut within the goal")
    goal, depth, cost, work, claims = read_set(targets[1:], n3), {1: 0}, 0, 0, []
    for n, words in lines[3:]:
        if len(words) == 3 and words[0] == "step":
            a, b = number(words[1], n), number(words[2], n)
            require(a in depth and b in depth, n, "two numbers that earlier steps make")
            depth[a + b] = min(depth.get(a + b, len(lines)), 1 + max(depth[a], depth[b]))
            cost += cs if a == b else cm
        else:
            require(len(words) > 3 and words[0:3:2] == ["lemma", ":"], n, "a step or a lemma")
            members = read_set(words[3:], n)
            work += members[-1][0] // 2 * len(members)
            require(members[-1][0] <= 10**6 and work <= 10**9, n, "lemmas within the limits")
            claims.append((n, number(words[1], n, 700), members))
    require(all(t in depth and depth[t] <= d for t, d in goal), n3, "steps that meet the goal")
    lemmas: Lemmas = {}
    for n, c, members in claims:
        m, deadline = members[-1]
        for a in range(1, m // 2 + 1):
            rest = dict(members[:-1])
            rest |= {t: min(rest.get(t, inf), deadline - 1) for t in (a, m - a) if t > 1}
            need = c - (cs if 2 * a == m else cm)
            holds = bound(tuple(sorted(rest.items())), lemmas, cm, cs) >= need
            require(holds, n, f"the case {m} = {a} + {m - a} to cost what the lemma claims")
        lemmas[members] = max(c, lemmas.get(members, 0))
    return bound(goal, lemmas, cm, cs), cost


def check_file(file: Path) -> tuple[float, int]:
    require(file.stat().st_size <= 32 * 2**20, 1, "at most 32 MB")
    data = file.read_bytes()
    return check(data.decode("utf-16" if data.startswith(b"\xff\xfe") else "utf-8-sig"))


if __name__ == "__main__":
    try:
        least, most = check_file(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
    except (OSError, ValueError) as fault:
        sys.exit(f"Rejected: {fault}.")
    if least < most:
        sys.exit(f"Rejected: the steps cost {most}, and the lemmas show only {least}.")
    print(f"Proven optimal: the steps cost {most}, and no sequence for the goal costs less.")
