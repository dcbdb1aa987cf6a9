"""The peer of bench/impacts.js. usage: impacts.py RECORD finds the peaks; impacts.py RECORD SECONDS writes a record."""
import json
import sys

import numpy as np

RATE, THRESHOLD, WINDOW = 20_000, 2.5, 0.2


def write(path, seconds):
    """Nine sensors: a head, a slow wave, noise, and an impact in each second."""
    random = np.random.default_rng(1)
    with open(path, "wb") as file:
        header = {"descr": "<f4", "fortran_order": False, "shape": (seconds * RATE, 9)}
        np.lib.format.write_array_header_1_0(file, header)
        t = np.arange(RATE)[:, None] / RATE
        for second in range(seconds):
            p = 1.5 + 0.8 * np.sin(2 * np.pi * 0.7 * (second + t)) + random.normal(0, 0.05, (RATE, 9))
            after = (t - random.uniform(0.2, 0.8) - random.uniform(0, 5e-4, 9)) / random.uniform(5e-4, 3e-3)
            height = (3 + 40 * random.pareto(8)) * random.uniform(0.4, 1, 9)
            p += height * np.clip(np.minimum(1 + after, 1 - after / 2), 0, None)
            p.astype("<f4").tofile(file)
        print("{}")


def peaks(path):
    from scipy.signal import butter, sosfiltfilt

    sos = butter(4, 4, "highpass", fs=RATE, output="sos")
    panel = sosfiltfilt(sos, np.load(path).T.astype(float, order="C")).reshape(3, 3, -1)
    areas = {}
    for high, wide in [(1, 1), (1, 3), (3, 1), (2, 2), (2, 3), (3, 2), (3, 3)]:
        for top in range(4 - high):
            for left in range(4 - wide):
                name = f"{'ABC'[left]}{top + 1}"
                if high * wide == 1:
                    signal = panel[top, left]
                else:
                    name += f":{'ABC'[left + wide - 1]}{top + high}"
                    signal = panel[top : top + high, left : left + wide].mean(axis=(0, 1))
                over = np.flatnonzero(signal > THRESHOLD)
                starts = np.flatnonzero(np.diff(over, prepend=-np.inf) > WINDOW * RATE)
                found = np.maximum.reduceat(signal[over], starts)
                areas[name] = [len(found), found.max()]
    print(json.dumps(areas))


if len(sys.argv) > 2:
    write(sys.argv[1], int(sys.argv[2]))
else:
    peaks(sys.argv[1])
