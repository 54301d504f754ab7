"""Prints oraqle's front of cost against depth, for OptionsBenchmark.

The arguments are the target, the order or 0, and the cost of a squarer. The first line has the
processor seconds; each further one a depth, its multipliers and its squarers.
"""

import sys
import time

from oraqle.add_chains.addition_chains_front import gen_pareto_front


def main() -> None:
    start = time.process_time()
    front = gen_pareto_front(int(sys.argv[1]), int(sys.argv[2]) or None, float(sys.argv[3]))
    print(time.process_time() - start)
    for depth, chain in front:
        squarers = sum(left == right for left, right in chain)
        print(depth, len(chain) - squarers, squarers)


if __name__ == "__main__":
    main()
