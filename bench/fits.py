# The peer of bench/fits.js: fits each resample with scipy.stats, or compares those fits with ours.
# usage: fits.py fit|compare FOLDER NAME...
import json
import sys
import time

import numpy as np
from scipy import stats

THRESHOLD = 5
FAMILIES = {
    "generalized-pareto": stats.genpareto,
    "weibull": stats.weibull_min,
    "generalized-extreme-value": stats.genextreme,
}

task, folder, *names = sys.argv[1:]
resamples = np.fromfile(f"{folder}/resamples.f64").reshape(-1, 600)


def fit(name):
    fixed = {"floc": THRESHOLD} if name == "generalized-pareto" else {}
    start, cpu = time.perf_counter(), time.process_time()
    fits = [FAMILIES[name].fit(resample, **fixed) for resample in resamples]
    used = {"wall": time.perf_counter() - start, "cpu": time.process_time() - cpu}
    np.save(f"{folder}/{name}.npy", fits)
    return used


def compare(name):
    """SciPy's own density judges both fits. A positive gain is a greater likelihood than SciPy found."""
    with open(f"{folder}/{name}.json") as file:
        ours = json.load(file)
    sign = -1 if name == "generalized-extreme-value" else 1
    gains, unbounded = [], 0
    for resample, our, their in zip(resamples, ours, np.load(f"{folder}/{name}.npy"), strict=True):
        if our is None:
            gains.append(-1e300)
            continue
        # As a Weibull location nears the smallest peak, that peak's density grows without bound and would decide the
        # comparison for either side. Where the fit has its location there, the other peaks are compared.
        if name == "weibull" and our["location"] == resample.min():
            resample = resample[resample > our["location"]]
            unbounded += 1
        likelihood = lambda *parameters: FAMILIES[name].logpdf(resample, *parameters).sum()
        gains.append(min(likelihood(sign * our["shape"], our["location"], our["scale"]) - likelihood(*their), 1e300))
    return {"least": min(gains), "median": np.median(gains), "unbounded": unbounded}


print(json.dumps({name: {"fit": fit, "compare": compare}[task](name) for name in names}))
