"""The peer of the risk benchmark: the same simulation in NumPy, vectorised across runs.

Standard input has the number of runs, and then a line for each activity, predecessors first:
    optimistic likely pessimistic not_before [event lag enters_finish]...
where event 2a is the start of the activity on line a, and 2a + 1 its finish.
For each way of drawing, it prints the median seconds of a simulation and the finish that 80% of runs meet.
"""
import statistics
import sys
import time
from collections import Counter

import numpy as np


def usual(random, low, likely, high, runs):
    return random.triangular(low, likely, high, runs)


def tuned(random, low, likely, high, runs):
    """As CrashCurve draws: a weighted mean of the lesser and the greater of two 16-bit numbers, in single precision."""
    halves = random.bit_generator.random_raw((runs + 1) // 2).view(np.uint16)
    first, second = halves[:runs], halves[-runs:]
    duration = np.minimum(first, second).astype(np.float32)
    duration *= (high - likely) / 65535
    greater = np.maximum(first, second).astype(np.float32)
    greater *= (likely - low) / 65535
    duration += greater
    duration += low
    return duration


def simulate(activities, runs, draw, kind):
    """Like CrashCurve's pass, it keeps a time only until its last link, and ends only on what can finish last."""
    random = np.random.Generator(np.random.SFC64(1))
    all_links = [link for *_, links in activities for link in links]
    readers = Counter(event for event, _, _ in all_links)
    followed = {event for event, lag, _ in all_links if lag >= 0}
    times = {}
    end = np.zeros(runs, kind)
    for line, (low, likely, high, not_before, links) in enumerate(activities):
        duration = draw(random, low, likely, high, runs) if low < high else likely
        start = np.full(runs, not_before, kind)
        for event, lag, enters_finish in links:
            readers[event] -= 1
            linked = times[event] if readers[event] else times.pop(event)
            bound = linked + lag if lag else linked
            np.maximum(start, bound - duration if enters_finish else bound, out=start)
        finish = start + duration
        if 2 * line + 1 not in followed:
            np.maximum(end, finish, out=end)
        for event, value in (2 * line, start), (2 * line + 1, finish):
            if readers[event]:
                times[event] = value
    return np.quantile(end, 0.8)


def main():
    runs = int(sys.stdin.readline())
    activities = []
    for words in map(str.split, sys.stdin):
        links = list(map(int, words[4:]))
        activities.append((*map(float, words[:4]), list(zip(links[::3], links[1::3], links[2::3]))))
    for draw, kind in (usual, np.float64), (tuned, np.float32):
        seconds = []
        while len(seconds) < 3 or sum(seconds) < 1:
            started = time.perf_counter()
            finish = simulate(activities, runs, draw, kind)
            seconds.append(time.perf_counter() - started)
        print(statistics.median(seconds), finish)


if __name__ == "__main__":
    main()
