"""The method "fast": the same model as CalculiX solves, with one factorisation for all steps."""

from __future__ import annotations

import threading
from collections import OrderedDict
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.fea.anderson import Anderson
from agrimech.fea.equilibrium import Stepper, not_converged
from agrimech.fea.mesh import Results
from agrimech.fea.model import HHT_ALPHA, SAMPLES_PER_STEP, Model, Solved
from agrimech.fea.system import Island, System, islands

TOLERANCE = 1e-2
"""Of the joints' unbalanced forces, relative to the largest load; both in the energy norm."""

CACHED_ISLANDS = 2
"""How many assembled and factorised islands are kept for the next solve."""

CACHED_TRANSIENTS, CACHED_BYTES = 8, 64e6
"""How many islands' stress frames are kept. A new shearbar does not solve the knife again."""

_BETA, _GAMMA = (1 - HHT_ALPHA) ** 2 / 4, 0.5 - HHT_ALPHA
_SETUP_SHARE = 0.25  # of the progress bar


@dataclass(eq=False)
class _Prepared:
    system: System
    time_step: float = 0.0
    stepper: Stepper | None = None


_cache: OrderedDict[str, _Prepared] = OrderedDict()
_transients: dict[str, tuple[np.ndarray, list[float]]] = {}  # stress frames and bolt forces
_lock = threading.Lock()


def clear_cache() -> None:
    """Free the matrices and stresses that are kept for the next solve."""
    with _lock:
        _cache.clear()
        _transients.clear()


def solve_fast(model: Model, progress: Progress) -> Solved:
    """Solve a model, or raise `NotConverged`."""
    stress = np.empty((len(model.frame_times), len(model.mesh.points), 6), dtype=np.float32)
    bolt_forces: list[float] = []
    groups = islands(model)
    keys = [island.key() for island in groups]
    with _lock:
        # Make room first: a factorisation is the largest thing in memory.
        for key in [key for key in _cache if key not in keys]:
            if len({*_cache, *keys}) > CACHED_ISLANDS:
                del _cache[key]
    # An island with joints takes about ten solves a step, and one without takes one.
    efforts = [
        len(g.nodes) * (10 if any(g.owns(j.slave[:, 0]) for j in model.joints) else 1)
        for g in groups
    ]
    bounds = np.cumsum([0, *efforts]) / sum(efforts)
    for island, key, start, end in zip(groups, keys, bounds, bounds[1:]):
        stress[:, island.nodes], forces = _transient(island, key, progress.part(start, end))
        bolt_forces += forces
    return Solved(Results(model.mesh, model.frame_times, stress), bolt_forces)


def _transient(island: Island, key: str, progress: Progress) -> tuple[np.ndarray, list[float]]:
    """Return an island's stress frames and its bolts' forces, solving unless they are kept."""
    loaded = key + island.load_key()
    with _lock:
        known = _transients.pop(loaded, None)
    if known is None:
        system, stepper = _prepare(island, key, progress.part(0, _SETUP_SHARE))
        frames = _march(island, system, stepper, progress.part(_SETUP_SHARE, 1))
        stress = np.empty((len(frames), len(island.nodes), 6), dtype=np.float32)
        for frame, displacement in zip(stress, frames):
            frame[:] = system.nodal_stress(displacement)
        known = stress, system.bolt_forces
    else:
        progress.report(1.0, "Transient: solved before")
    with _lock:
        _transients[loaded] = known
        while (
            len(_transients) > CACHED_TRANSIENTS
            or sum(each.nbytes for each, _ in _transients.values()) > CACHED_BYTES
        ):
            del _transients[next(iter(_transients))]
    return known


def _inertia(time_step: float) -> float:
    """Return the factor on the mass in the matrix of a Hilber-Hughes-Taylor step."""
    return 1 / ((1 + HHT_ALPHA) * _BETA * time_step**2)


def _prepare(island: Island, key: str, progress: Progress) -> tuple[System, Stepper]:
    time_step = island.model.time_step
    with _lock:
        known = _cache.pop(key, None)
    known = known or _Prepared(System(island, progress.part(0, 0.85)))
    system = known.system
    if known.stepper is None or known.time_step != time_step:
        known = _Prepared(system, time_step)
        progress.report(0.85, "Factorising")
        matrix = system.stiffness + _inertia(time_step) * system.mass
        known.stepper = Stepper(matrix, system.springs, system.state)
    with _lock:
        _cache[key] = known
    return system, known.stepper


def _pulse_matrix(island: Island, system: System) -> sparse.csr_matrix:
    """Return the forces (dofs, pulses) of the model's pulses on this island."""
    pulses = island.model.pulses
    nodes = np.concatenate([pulse.nodes for pulse in pulses])
    forces = np.concatenate([pulse.forces for pulse in pulses])
    columns = np.repeat(np.arange(len(pulses)), [len(pulse.nodes) for pulse in pulses])
    here = np.isin(nodes, island.nodes)
    rows = 3 * np.searchsorted(island.nodes, nodes[here])[:, None] + np.arange(3)
    entries = forces[here].ravel(), (rows.ravel(), np.repeat(columns[here], 3))
    return (
        system.expand.T @ sparse.csr_matrix(entries, (system.expand.shape[0], len(pulses)))
    ).tocsr()


def _march(
    island: Island, system: System, stepper: Stepper, progress: Progress
) -> list[np.ndarray]:
    """Integrate over time, and return the displacement at each frame."""
    step, frame_times = island.model.time_step, island.model.frame_times
    forces = _pulse_matrix(island, system)
    histories = np.array([pulse.history[::SAMPLES_PER_STEP] for pulse in island.model.pulses]).T
    largest = forces @ max(histories, key=lambda factors: np.linalg.norm(forces @ factors))
    state = system.state
    # The preloaded state is no better than its own tolerance, however small the load.
    tolerance = max(
        TOLERANCE * float(largest @ stepper.solve(largest)) ** 0.5,
        1e-6 * float(np.linalg.norm(state.forces)),
    )

    velocity = acceleration = unbalanced = np.zeros_like(state.displacement)
    correction = earlier = stepper.correction(state)
    mixer = Anderson(len(correction))
    frames = [state.displacement]
    for number, factors in enumerate(histories[1:], start=1):
        time = number * step
        progress.report(number / len(histories), Text("Transient at {:.0f µs}", time * 1000000.0))
        before = state.displacement
        predicted = before + step * velocity + step**2 * (0.5 - _BETA) * acceleration
        load = system.load + forces @ factors + HHT_ALPHA / (1 + HHT_ALPHA) * unbalanced
        load += _inertia(step) * (system.mass @ predicted)
        found = stepper.balance(load, state.slip, 2 * correction - earlier, tolerance, mixer)
        if found is None:
            raise not_converged(Text("at {:.0f µs}", time * 1000000.0))
        state = found
        correction, earlier = stepper.correction(state), correction

        new_acceleration = (state.displacement - predicted) / (_BETA * step**2)
        velocity = velocity + step * ((1 - _GAMMA) * acceleration + _GAMMA * new_acceleration)
        acceleration = new_acceleration
        unbalanced = (HHT_ALPHA * unbalanced - system.mass @ acceleration) / (1 + HHT_ALPHA)
        while len(frames) < len(frame_times) and frame_times[len(frames)] <= time + 1e-6 * step:
            early = (time - frame_times[len(frames)]) / step
            frames.append(early * before + (1 - early) * state.displacement)
    return frames
