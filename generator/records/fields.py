"""The types of a record's fields: how each is parsed, and what the JSON Schema says of it."""

from datetime import date
from fractions import Fraction
from functools import partial
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, WithJsonSchema, model_validator

from ..contracts.numbers import Printed
from . import limits, scalars
from .printed_formula import PrintedFormula, parse_formula
from .yaml_tree import fold

T = TypeVar("T")


class Model(BaseModel):
    """A mapping whose keys may be in any letter case. A key left blank counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _tidy_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        return {field_name(key): value for key, value in data.items() if value != ""}


def field_name(key: str) -> str:
    return fold(key).replace(" ", "_")


def _date_or_flag(value: object) -> date | bool:
    return scalars.flag(value) if isinstance(value, str) and value.isalpha() else scalars.day(value)


# An editor's YAML parser sees numbers and booleans where this reader sees text, so the schema allows both.
_NUMBER = WithJsonSchema({"type": ["number", "string"]})
_TEXT = WithJsonSchema({"type": ["string", "number", "null"]})
_NAME = WithJsonSchema({"type": ["string", "boolean", "null"]})
_FLAG = WithJsonSchema({"type": ["boolean", "string"]})
_STRING = WithJsonSchema({"type": "string"})

Name = Annotated[str, PlainValidator(lambda x: scalars.text_of(x)), _TEXT]
Text = Annotated[str, PlainValidator(lambda x: scalars.text_of(x, limits.TEXT_CHARACTERS)), _TEXT]
Reason = Annotated[
    str, PlainValidator(scalars.reason), WithJsonSchema({"type": ["string", "number", "boolean", "null"]})
]
Root = Annotated[str, PlainValidator(scalars.root), _NAME]
NewRoot = Annotated[str, PlainValidator(lambda x: "" if x == "" else scalars.root(x)), _NAME]
Ticker = Annotated[str, PlainValidator(scalars.ticker), _NAME]
Cusip = Annotated[str, PlainValidator(scalars.cusip), _TEXT]
MemoNumber = Annotated[int, PlainValidator(scalars.memo_number), _NUMBER]
Day = Annotated[date, PlainValidator(scalars.day), _STRING]
Flag = Annotated[bool, PlainValidator(scalars.flag), _FLAG]
DayOrFlag = Annotated[date | bool, PlainValidator(_date_or_flag), _FLAG]
Ratio = Annotated[tuple[Fraction, Fraction], PlainValidator(scalars.ratio), _TEXT]
FormulaText = Annotated[PrintedFormula, PlainValidator(parse_formula), _STRING]

Rate = Annotated[Fraction, PlainValidator(lambda x: scalars.positive(x).value), _NUMBER]
Percent = Annotated[Fraction, PlainValidator(lambda x: scalars.number(x, unit="%").value), _NUMBER]
Dollars = Annotated[Fraction, PlainValidator(lambda x: scalars.number(x, unit="$").value), _NUMBER]
SomeDollars = Annotated[Fraction, PlainValidator(lambda x: scalars.positive(x, unit="$").value), _NUMBER]

# Figures that are compared with computed ones keep their printed decimals.
Figure = Annotated[Printed, PlainValidator(partial(scalars.positive, unit="")), _NUMBER]
WholeFigure = Annotated[Printed, PlainValidator(partial(scalars.positive, whole=True)), _NUMBER]
DollarFigure = Annotated[Printed, PlainValidator(partial(scalars.number, unit="$")), _NUMBER]
StrikeFigure = Annotated[Printed, PlainValidator(partial(scalars.positive, unit="$")), _NUMBER]

Keyword = BeforeValidator(scalars.keyword)
Several = Annotated[list[T], BeforeValidator(lambda x: [x] if isinstance(x, str) else x)]
