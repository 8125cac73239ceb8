"""What the steps tell each other through the scratch space."""

from typing import Any

from pydantic import BaseModel, ConfigDict

from api_schemas.common import AnswerWarning, PeriodType, Source
from service.readers.long_term._hindcast.batches import Batches
from service.readers.long_term._hindcast.scratch import Span

Attributes = dict[str, Any]
Order = tuple[int, int]  # a listed file's number, and a plain file's within that
Tile = tuple[tuple[int, int], ...]  # the start and the end along each dimension of the sites


class Record(BaseModel):
    model_config = ConfigDict(ser_json_inf_nan="constants")


class Field(Record):
    """A variable of a grid."""

    name: str
    dtype: str
    attributes: Attributes  # but for those of its packing
    role: str  # `turned`: it has a series for each site. `fixed`: a value for each. `named`: only its name matters.
    layers: dict[str, int] = {}
    in_netcdf: bool = False


class Grid(Record):
    """What files share that differ in their times and values alone. Its sites run along dimensions."""

    format: str
    attributes: Attributes
    warnings: list[AnswerWarning]
    time_label: str
    shape: tuple[int, ...]
    fields: list[Field]
    has_heights: bool
    needs_positions: bool  # whether another grid may give the same labels to other points


class OfFile(Record):
    order: Order
    name: str


class Stretch(OfFile):
    """One file of a grid."""

    grid: str
    rows: int
    start: int  # its first time (µs since 1970)
    times: Span
    packings: dict[str, Attributes]
    conversions: list[str]


class Piece(Record):
    """A variable's values at the chosen sites of a tile, one site after the other."""

    grid: str
    field: str
    tile: Tile
    span: Span
    runs: list[tuple[Order, int, int]]  # each site's values in turn: their file, their first row there, and how many


class StoredSeries(Record):
    """A `Series` without its arrays, or else why there is none."""

    arrays: Span | None = None
    periods: list[tuple[PeriodType | None, str]] = []
    source: Source | None = None
    warnings: list[AnswerWarning] = []
    facts: Attributes = {}
    refusal: tuple[str, str] | None = None  # a message and a location


class Loose(OfFile):
    """One site of a file that is no grid, such as a table."""

    label: str
    latitude: float | None
    longitude: float | None
    depth: float | None
    has_heights: bool
    has_period: bool
    is_alone: bool  # in its file
    rows: int
    packings: list[tuple[float, float]]
    series: Span  # of a `StoredSeries`
    without_period: Span | None = None  # likewise, for where another file has the period


class Refused(OfFile):
    message: str
    location: str
    is_other: bool  # it holds no sea states
    has_arrays: bool  # it could be opened as a file of arrays


class Share(Record):
    """One of `count` parts of a file that is too large for one step."""

    file: int
    entry: tuple[str, int, str, bool, str]
    number: int
    count: int


class Turned(Record):
    """What one step of turning has found and written."""

    grids: dict[str, Grid] = {}
    stretches: list[Stretch] = []
    pieces: list[Piece] = []
    loose: list[Loose] = []
    refused: list[Refused] = []
    shares: list[Share] = []  # still to do
    lacking: dict[str, str] = {}  # for each column that the caller names: empty if a file has it, or else the refusal
    names: list[str] = []  # of the sites that a `site` was not among


class Placed(Record):
    """A piece within its stack."""

    span: Span
    length: int  # of one site's values, in rows
    runs: list[tuple[int, int, int]]  # a row of the piece, the stack's row for it, and how many follow


class Stack(Record):
    """A grid's files end to end, in the order of their times."""

    key: str
    grid: Grid
    times: Span
    files: list[tuple[str, int]]  # each one's name and first row
    packings: dict[str, list[tuple[int, Attributes]]]  # by field: each packing from its first row
    conversions: list[str]
    pieces: dict[str, list[tuple[Tile, list[Placed]]]]


class Listed(Record):
    """A site, and where its parts are: a stack and its number there, or a loose one."""

    label: str
    parts: list[tuple[Span, int] | Loose] = []
    refusal: tuple[str, str] | None = None


class Gathered(Record):
    batches: Batches  # the sites that are read at once
    bounds: Span  # of the batches within the same blob, as 64-bit offsets
    sea_states: int  # of all sites together
    files: list[str]
    warnings: list[AnswerWarning]
    for_all: list[Loose]  # files of one site without Hs, such as a tide gauge's, which serve every site

    @property
    def site_count(self) -> int:
        return self.batches.sites

    @property
    def batch_count(self) -> int:
        return len(self.batches.starts())
