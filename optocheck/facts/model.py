"""Every fact that a rule can see and a record holds."""

from dataclasses import field
from typing import Annotated

from optocheck.about import About
from optocheck.facts.autoignition import AutoignitionFacts
from optocheck.facts.controls import Controls, ShotsAside
from optocheck.facts.copies import MOST_ROWS, Pasted
from optocheck.facts.curve import Allsop, Curve, Dependence, Minimum, Reliability
from optocheck.facts.design import Design
from optocheck.facts.device import OwnConditions
from optocheck.facts.dull_shots import DullShots
from optocheck.facts.excluded_misses import ExcludedMisses
from optocheck.facts.instruments import InstrumentFacts, Stimulus
from optocheck.facts.levels import Level
from optocheck.facts.logs import Log
from optocheck.facts.measuring import MeterGap
from optocheck.facts.other_columns import ColumnFacts
from optocheck.facts.other_curves import OtherCurve
from optocheck.facts.other_tables import TableFacts
from optocheck.facts.other_tests import OtherTest
from optocheck.facts.refits import Exclusions, LackingRow, Screened, Series
from optocheck.facts.remarks import Remark
from optocheck.facts.repeats import Repeats
from optocheck.facts.safe import Ignition, Safe
from optocheck.facts.splits import Split
from optocheck.facts.states import Emission, State
from optocheck.facts.step_down import StepDownFacts
from optocheck.facts.substances import Substance
from optocheck.frozen import mutable
from optocheck.stats.existence import CurveProblem
from optocheck.units import Quantity

NO_SHOTS = "the campaign has no ignition data"

CURVE_PROBLEMS: dict[CurveProblem, str] = {
    "no_ignitions": "no shot ignited",
    "all_ignitions": "every shot ignited",
    "too_few_levels": "there are fewer levels than coefficients",
    "collinear": "the stimuli do not vary independently",
    "separation": "ignitions and non-ignitions do not overlap, so any steep curve fits",
}


@mutable
class Facts:
    levels: Annotated[list[Level], About("The levels, by rising stimulus.", absent=NO_SHOTS)] = field(
        default_factory=list
    )
    stimuli: Annotated[list[Stimulus], About("The stimuli; the first is judged.", absent=NO_SHOTS)] = field(
        default_factory=list
    )
    per_shot: Annotated[bool | None, About("Whether the table has one row per shot.", absent=NO_SHOTS)] = None
    lowest_ignition: Annotated[Quantity | None, About("The lowest level at which a shot ignited.", absent=NO_SHOTS)] = (
        None
    )
    controls: Annotated[Controls | None, About("The rows with a zero stimulus.", absent="there are no controls")] = None
    curve_exists: Annotated[bool | None, About("Whether the data give a curve.", absent=NO_SHOTS)] = None
    curve: Annotated[Curve | None, About("The calibration curve.", absent=NO_SHOTS)] = None
    curve_problem: Annotated[
        CurveProblem | None, About("Why the data give none.", absent="there is no such problem")
    ] = None
    minimum: Annotated[Minimum | None, About("The minimum igniting value.", absent=NO_SHOTS)] = None
    dependence: Annotated[
        list[Dependence] | None,
        About("How the minimum moves with each further stimulus.", absent="it needs a minimum and several stimuli"),
    ] = None
    screened: Annotated[Screened | None, About("The effect of Dixon's screen.", absent="it needs one row per shot")] = (
        None
    )
    series: Annotated[list[Series] | None, About("Each series alone.", absent="it needs two series or more")] = None
    exclusions: Annotated[Exclusions | None, About("The excluded rows.", absent="no row is excluded")] = None
    safe: Annotated[Safe | None, About("The safe value.", absent=NO_SHOTS)] = None
    reliability: Annotated[Reliability | None, About("The reliability method.", absent=NO_SHOTS)] = None
    emission: Annotated[Emission | None, About("The device on the curve.", absent=NO_SHOTS)] = None
    at_device: Annotated[
        OwnConditions | None,
        About("The curve at the device's own conditions.", absent="the device states none of the further stimuli"),
    ] = None
    allsop: Annotated[Allsop | None, About("The step-down that the curve predicts.", absent=NO_SHOTS)] = None
    step_down: Annotated[
        StepDownFacts | None, About("The step-down that was fired.", absent="the campaign has no step-down data")
    ] = None
    instruments: Annotated[
        list[InstrumentFacts], About("The instruments.", absent="the campaign lists no instruments")
    ] = field(default_factory=list)
    autoignition: Annotated[
        AutoignitionFacts | None, About("The auto-ignition test.", absent="the campaign has no auto-ignition data")
    ] = None
    design: Annotated[Design | None, About("How well the levels serve the curve.", absent=NO_SHOTS)] = None
    repeats: Annotated[
        Repeats | None,
        About("Whether the repeats of levels agree.", absent="no level with both outcomes was fired more than once"),
    ] = None
    echo_p: Annotated[
        float | None,
        About("The chance of a log that repeats itself as this one does.", absent="it needs one row per shot"),
    ] = None
    overlap_p: Annotated[
        float | None,
        About(
            "The chance that the n-th shots of neighbouring levels ignite together so often.",
            absent="it needs single shots in firing order, and levels with enough of both outcomes",
        ),
    ] = None
    pasted: Annotated[
        Pasted | None,
        About("The rows that repeat earlier ones.", absent=f"none does, or the table has over {MOST_ROWS:,} rows"),
    ] = None
    order_trend_p: Annotated[
        float | None,
        About("The chance of such a trend along the whole log.", absent="it needs a curve, and one row per shot"),
    ] = None
    series_trend_p: Annotated[
        float | None, About("The same along each series, from its first shot.", absent="it also needs series")
    ] = None
    dull_shots: Annotated[
        DullShots | None,
        About("The part of the log that ignites least.", absent="it needs a curve, and a firing order or labels"),
    ] = None
    series_split: Annotated[
        Split | None, About("The series that ignites most easily.", absent="no series ignites more easily")
    ] = None
    series_lines_p: Annotated[
        float | None,
        About(
            "The chance of lines so unlike, among the series that have one.",
            absent="it needs two series or more with a curve of their own",
        ),
    ] = None
    states: Annotated[
        list[State] | None, About("The device in each of its states.", absent="the campaign has no device")
    ] = None
    source_area: Annotated[
        Quantity | None, About("The area of the test's beam.", "area", "the source has no beam_diameter")
    ] = None
    source_steady: Annotated[
        bool | None,
        About(
            "Whether the light fired is continuous, or faster than `steady_above`.",
            absent="the campaign does not give the source's mode, or a train's rate",
        ),
    ] = None
    substance: Annotated[
        Substance | None,
        About("What the atmosphere's substance is recognised as.", absent="the campaign names no substance"),
    ] = None
    other_tests: Annotated[
        list[OtherTest] | None, About("The rows of other substances that `where` leaves out.", absent="there are none")
    ] = None
    meter_gaps: Annotated[
        list[MeterGap] | None,
        About("The stimuli that no instrument was in use for on some days.", absent="it needs shots, and their dates"),
    ] = None
    logs: Annotated[
        list[Log] | None, About("The numbers and dates of each table.", absent="the campaign has no data")
    ] = None
    other_columns: Annotated[
        list[ColumnFacts] | None, About("The columns that have no role.", absent="there are none")
    ] = None
    other_tables: Annotated[
        list[TableFacts] | None,
        About("The submission's sheets and tables that the campaign does not name.", absent="there are none"),
    ] = None
    other_curves: Annotated[
        list[OtherCurve] | None,
        About("The logistic and the Weibull curve through the same shots.", absent="it needs a curve"),
    ] = None
    likely_setpoints: Annotated[
        list[Quantity] | None,
        About("The set points that a log of measured values suggests.", absent="its readings show none"),
    ] = None
    shots_aside: Annotated[
        list[ShotsAside] | None,
        About("The shots that had no light or are excluded, by what their rows say.", absent="there are none"),
    ] = None
    shot_texts: Annotated[
        list[str], About("What may describe many shots at once: the title, names of tables and series, and their text.")
    ] = field(default_factory=list)
    excluded_misses: Annotated[
        list[ExcludedMisses] | None,
        About("The reasons whose shots ignited less than the curve expects.", absent="there are none"),
    ] = None
    lacking_rows: Annotated[
        list[LackingRow] | None, About("The excluded rows that lack a figure.", absent="there are none")
    ] = None
    possible_ignitions: Annotated[
        list[Ignition] | None,
        About("The lowest excluded rows that lack their result.", absent="there are none"),
    ] = None
    told_ignitions: Annotated[
        list[str] | None,
        About("The first excluded rows whose reason tells of an ignition that they do not show.", absent="none does"),
    ] = None
    device_texts: Annotated[
        list[str], About("The title and the device's name, with the parts of any Ex marking set apart as words.")
    ] = field(default_factory=list)
    side_texts: Annotated[
        list[str], About("The other files and sheets that hold free text, and no table that is judged as such.")
    ] = field(default_factory=list)
    remarks: Annotated[
        list[Remark] | None, About("The free text of the campaign and its tables.", absent="there is none")
    ] = None
    reasons: Annotated[dict[str, str], About("Why facts are null although there are data, by the fact's name.")] = (
        field(default_factory=dict)
    )
