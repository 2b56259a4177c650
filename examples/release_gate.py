"""A PLM release gate: python release_gate.py SERVER DESIGN [PACK]..., with the key in MECHNORM_KEY.

It needs only the standard library. The exit status is 0 if the design may be released.
"""

import json
import os
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

server, design, *packs = sys.argv[1:]
headers = {"Authorization": f"Bearer {os.environ.get('MECHNORM_KEY', '')}", "Content-Type": "application/yaml"}
query = urlencode([("rules", pack) for pack in packs])
try:
    with urlopen(Request(f"{server}/v1/checks?{query}", Path(design).read_bytes(), headers)) as response:
        run = json.load(response)
except HTTPError as error:
    sys.exit(f"Not released: {json.load(error)['detail']}")

for element in run["elements"]:
    if element["verdict"] != "pass":
        print(element["id"], element["verdict"])
print(f"{run['verdict']}: {server}/?run={run['id']}")
sys.exit(run["verdict"] not in ("pass", "warn"))  # `incomplete` and `error` must not be released either
