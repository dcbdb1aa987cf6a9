"""Schemathesis hooks for scripts/fuzz-api.js: they put the demo's real ids into generated requests."""

import json
import os
import random
import re
import uuid
from collections import defaultdict
from urllib.parse import unquote

import requests
import schemathesis

with open(os.environ["FUZZ_RUN"], encoding="utf-8") as file:
    RUN = json.load(file)
API = RUN["url"] + "/api/v1"
draws = random.Random(RUN["seed"])
client = requests.Session()
client.trust_env = False
client.headers["Authorization"] = "Bearer " + RUN["token"]

# The list whose items a field or a path's segment names, where it is not the word's own plural.
LISTS = {
    "person": "people", "member": "people", "yard": "organisation", "location": "critical-location",
    "planRevision": "revision", "supersede": "letter", "lapse": "letter", "default": "unconfirmed",
    "item": "checklist", "confirmed-figure": "unconfirmed-default", "id": "notification",
}
# Fields that name something, and are copied together from one answer so that they fit each other.
NAMES = ["locationId", "place", "hull", "sha256", "analysis", "table", "row", "drawing", "pack", "code"]
# What a generated value would almost never be.
PLAUSIBLE = {
    "timeZone": "Asia/Seoul", "weldedAt": "2026-03-02", "testedAt": "2026-03-05", "certificateExpiresOn": "2099-01-01",
}

ids = defaultdict(dict)
records = defaultdict(dict)
versions = {}
protected = set()


def kind_of(word):
    singular = re.sub(r"(Ids?|s)$", "", word)
    return LISTS.get(singular, singular)


def learn(project, word, value, version=None):
    if isinstance(value, list):
        for item in value[:100]:
            learn(project, word, item, version)
    if not isinstance(value, dict):
        return
    version = value.get("version", version)
    if isinstance(value.get("id"), str):
        ids[project, kind_of(word)][value["id"]] = True
        if isinstance(version, int):
            versions[value["id"]] = max(version, versions.get(value["id"], 0))
    names = {name: value[name] for name in NAMES if isinstance(value.get(name), str)}
    for name in names:
        records[project, name][json.dumps(names)] = names
    for key, item in value.items():
        if key.endswith("Id") and isinstance(item, str):
            ids[project, kind_of(key)][item] = True
        learn(project, word if key == "items" else key, item, version)


def known(project, word, otherwise):
    if word == "hulls":
        return draws.choice(hulls.get(project) or [otherwise])
    if word in ("files", "verifications"):
        name = "sha256" if word == "files" else "code"
        return draws.choice([each[name] for each in records[project, name].values()] or [otherwise])
    found = ids[project, kind_of(word)] or ids[None, kind_of(word)]
    return draws.choice([each for each in found if each not in protected] or [otherwise])


def filled_path(path, project):
    """Each parameter of a path that something known fits."""
    values = {name: known(project, word, None) for word, name in re.findall(r"([\w-]+)/{(\w+)}", path)}
    if "pack" in values:
        values["pack"], values["name"] = known(None, "checks", "/").split("/")
    if "projectId" in values:
        values["projectId"] = project
    return {name: value for name, value in values.items() if value}


def filled(project, word, value):
    if isinstance(value, list):
        return [filled(project, word, item) for item in value]
    if isinstance(value, dict):
        result = {key: filled(project, key, item) for key, item in value.items()}
        for name in reversed([name for name in NAMES if isinstance(value.get(name), str)]):
            names = draws.choice(list(records[project, name].values()) or [{}])
            result.update({key: item for key, item in names.items() if isinstance(value.get(key), str)})
        return result
    if word in PLAUSIBLE and isinstance(value, str):
        return PLAUSIBLE[word]
    if isinstance(value, str) and re.search(r"Ids?$|^(ids|supersedes|lapses)$", word):
        return known(project, word, value)
    return value


def last_word(path):
    return re.findall(r"/([\w-]+)", path)[-1]


def browse():
    """Reads what this role can see, shallow paths first, since they give the ids for the deeper ones."""
    for path in sorted(RUN["readable"], key=lambda each: each.count("{")):
        for project in projects if "{projectId}" in path else [None]:
            for _ in range(1 if path.count("{") < 2 else 6):
                values = filled_path(path, project)
                if len(values) == path.count("{"):
                    answer = client.get(RUN["url"] + path.format(**values), timeout=120)
                    if answer.ok:
                        learn(project, last_word(path), answer.json())


def follow(model, case):
    """Makes `case` a request of test/fuzz/model-requests.ts, most often with one of its generated fields left in."""
    named = re.fullmatch(re.sub(r"{(\w+)}", r"(?P<\1>[^/]+)", case.path), "/api/v1/" + model["path"])
    case.path_parameters = {name: unquote(value) for name, value in named.groupdict().items()}
    if "body" in model:
        generated = list(case.body.items()) if isinstance(case.body, dict) else []
        case.body = {**model["body"], **dict([draws.choice(generated)] if generated and draws.random() < 0.7 else [])}
    if "versionAt" in model:
        seen = client.get(f"{API}/{model['versionAt']}", timeout=120).json()
        seen = next((each for each in seen.get("items", []) if each["id"] in case.path_parameters.values()), seen)
        case.headers["If-Match"] = f'"{seen.get("version", 0)}"'


listed = client.get(API + "/projects", timeout=120).json()["items"]
hulls = {each["id"]: each["hulls"] for each in listed if each["id"] in RUN["projects"]}
projects = list(hulls) or [None]
protected.update(each["id"] for each in client.get(API + "/tokens", timeout=120).json()["items"])
protected.add(client.get(API + "/session", timeout=120).json()["person"]["id"])
browse()
# A project is drawn as often as it has things in it.
weights = [1 + sum(len(found) for (owner, _), found in ids.items() if owner == each) for each in projects]


@schemathesis.hook
def before_load_schema(_context, document):
    """A field that the document leaves out of an answer is a finding too."""
    for schema in document["components"]["schemas"].values():
        if schema.get("properties"):
            schema.setdefault("additionalProperties", False)


@schemathesis.hook
def before_call(_context, case, _kwargs):
    [project] = draws.choices(projects, weights)
    if draws.random() < 0.9:
        case.path_parameters = {**case.path_parameters, **filled_path(case.path, project)}
    if draws.random() < 0.8:
        case.query = filled(project, "", case.query)
        case.body = filled(project, "", case.body)
    if "If-Match" in case.headers and draws.random() < 0.9:
        named = str([case.path_parameters, case.body]).replace(str(project), "")
        seen = [version for each, version in versions.items() if each in named]
        case.headers["If-Match"] = f'"{max(seen, default=0)}"'
    model = RUN["models"].get(case.operation.definition.raw["operationId"])
    if model and draws.random() < 0.8:
        follow(model, case)
    # Generated keys repeat, and a repeated key is refused before anything else is looked at.
    if "Idempotency-Key" in case.headers and draws.random() < 0.8:
        case.headers["Idempotency-Key"] = str(uuid.uuid4())
    # The run keeps its own account and token.
    for name, value in case.path_parameters.items():
        if str(value).lower() in protected:
            case.path_parameters[name] = str(uuid.uuid4())
    token = RUN["token"]
    if (case.method.upper(), case.path) == ("DELETE", "/api/v1/session"):
        token = client.post(API + "/tokens", json={"name": "Spare"}, timeout=120).json()["token"]
    case.headers["Authorization"] = "Bearer " + token


@schemathesis.hook
def after_call(_context, case, response):
    with open(RUN["answers"], "a", encoding="utf-8") as answers:
        answers.write(f"{case.operation.definition.raw['operationId']} {response.status_code}\n")
    if response.status_code == 201:
        learn(case.path_parameters.get("projectId"), last_word(case.path), response.json())
