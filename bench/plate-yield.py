"""The peer of plate-yield.js: what the sheet of irs-lng/plate-yield keeps, worked out with pandas and NumPy."""

import hashlib
import json
import sys

import numpy as np
import pandas as pd

path = sys.argv[1]
digest = hashlib.sha256()
with open(path, "rb") as file:
    while chunk := file.read(2**20):
        digest.update(chunk)

table = pd.read_csv(path, dtype={"loadCase": "category", "group": "category"})
sx, sy, txy, k = (table[name].to_numpy() for name in ("sx", "sy", "txy", "materialFactor"))
assert all(np.isfinite(column).all() for column in (sx, sy, txy, k)) and (k > 0).all()

stress = np.sqrt(sx * sx - sx * sy + sy * sy + 3 * txy * txy)
limit = 210 / k
utilisation = stress / limit
fails = stress > limit
table["utilisation"] = utilisation
table["fails"] = fails


def name(row):
    return f"{table['element'].iat[row]} / {table['loadCase'].iat[row]}"


groups = table.groupby("group", observed=True).agg(
    rows=("fails", "size"), failed=("fails", "sum"), worst=("utilisation", "idxmax")
)
worst = np.argpartition(utilisation, -10)[-10:]
bins = np.minimum((utilisation * 20).astype(np.intp), np.where(fails, 40, 19))

answer = {
    "sha256": digest.hexdigest(),
    "rowsChecked": len(table),
    "rowsFailed": int(fails.sum()),
    "maxUtilisation": utilisation.max(),
    "worst": [name(row) for row in worst[np.argsort(-utilisation[worst])]],
    "groups": {
        group: [int(rows), int(failed), utilisation[row], name(row)]
        for group, rows, failed, row in groups.itertuples()
    },
    "histogram": np.bincount(bins, minlength=20).tolist(),
}
print(json.dumps(answer))
