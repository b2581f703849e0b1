"""`adjustbook schema`."""

import json

import jsonschema

from helpers import run


def test_each_default_in_the_schema_is_of_its_own_type():
    schema = json.loads(run("schema").stdout)
    fields = [field for model in (schema, *schema["$defs"].values()) for field in model["properties"].values()]
    defaults = [field for field in fields if "default" in field]
    assert schema["$defs"]["Before"]["properties"]["multiplier"] in defaults
    for field in defaults:
        jsonschema.Draft202012Validator(field | {"$defs": schema["$defs"]}).validate(field["default"])
