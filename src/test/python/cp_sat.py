"""Solves models with OR-Tools CP-SAT, for EngineBenchmark.

The arguments are the cap in seconds, the number of threads, and MPS files. Each file gets a line:
the seconds that solving took, then the cost if it is proven optimal.
"""

import sys
import time

from ortools.linear_solver.python import model_builder


def solve(path: str, cap: float, threads: int) -> None:
    model = model_builder.Model()
    if not model.import_from_mps_file(path):
        raise ValueError(f"OR-Tools cannot read {path}")
    solver = model_builder.Solver("sat")
    solver.set_time_limit_in_seconds(cap)
    solver.set_solver_specific_parameters(f"num_workers:{threads}")
    start = time.perf_counter()
    status = solver.solve(model)
    seconds = time.perf_counter() - start
    if status == model_builder.SolveStatus.OPTIMAL:
        print(seconds, solver.objective_value)
    elif status in (model_builder.SolveStatus.FEASIBLE, model_builder.SolveStatus.NOT_SOLVED):
        print(seconds)
    else:
        raise RuntimeError(f"CP-SAT ends with {status} on {path}")


def main() -> None:
    for path in sys.argv[3:]:
        solve(path, float(sys.argv[1]), int(sys.argv[2]))


if __name__ == "__main__":
    main()
