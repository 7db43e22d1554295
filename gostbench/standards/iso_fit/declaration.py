"""Inputs, results and criteria."""

from ...calc.declarations import OPTIONS, Criterion, Input, Output
from ...calc.text import Text
from .designation import PREFERRED_FITS
from .limits import LARGEST_SIZE
from .surfaces import Surface

_REQUIREMENTS = Text("Requirements", "Требования")
_INSPECTION = Text("Inspection", "Контроль")
_FIT = Text("Fit", "Посадка")
_SIGNED = Text(
    "An interference is a negative clearance. With both limits and no fit, a fit is searched for.",
    "Натяг задают как отрицательный зазор. Если заданы оба предела, а посадка не задана, она подбирается.",
)
_ISO = "ISO 286-1"

# fmt: off
HOLE = Surface("hole", Text("Hole", "Отверстие"), Text("of the hole", "отверстия"), is_hole=True, nominal="D",
               clause=_ISO)
SHAFT = Surface("shaft", Text("Shaft", "Вал"), Text("of the shaft", "вала"), is_hole=False, nominal="D", clause=_ISO)

INPUTS = (
    Input("nominal_size", Text("Nominal size", "Номинальный размер"), "D", "mm", above=0, at_least=1e-6,
          at_most=LARGEST_SIZE + 5e-7, required=True, measured=True,
          hint=Text("A diameter or a width.", "Диаметр или ширина.")),
    Input("fit", Text("Fit or tolerance class", "Посадка или поле допуска"), kind="text", primary=True, group=_FIT,
          suggestions=lambda: PREFERRED_FITS,
          hint=Text("Such as H7/f7, Ø35 H7/f7 or g6. Capital letters mean the hole.",
                    "Например, H7/f7, Ø35 H7/f7 или g6. Прописные буквы относятся к отверстию.")),
    Input("required_min_clearance_um", Text("Required least clearance", "Требуемый наименьший зазор"), "[S]_min", "um",
          primary=True, group=_REQUIREMENTS, hint=_SIGNED, beyond=True),
    Input("required_max_clearance_um", Text("Required greatest clearance", "Требуемый наибольший зазор"), "[S]_max",
          "um", primary=True, group=_REQUIREMENTS, hint=_SIGNED, beyond=True),
    Input("search_system", Text("System to search in", "Система для подбора"), kind="choice", default="hole",
          choices={"hole": Text("Hole basis", "Система отверстия"), "shaft": Text("Shaft basis", "Система вала"),
                   "any": Text("Any", "Любая")},
          applies=lambda state: "fit" not in state, group=_REQUIREMENTS, beyond=True),
    Input("measured_hole_size", Text("Actual size of the hole", "Действительный размер отверстия"),
          Text("D_act", "D_д"), "mm", above=0, group=_INSPECTION),
    Input("measured_shaft_size", Text("Actual size of the shaft", "Действительный размер вала"),
          Text("d_act", "d_д"), "mm", above=0, group=_INSPECTION),
    Input("round_js", Text("Round js and JS", "Округлять js и JS"), kind="flag", default=False, group=OPTIONS,
          hint=Text("In grades 7 to 11, to whole micrometres, as older editions allow.",
                    "В квалитетах 7–11 — до целых микрометров, как допускали прежние редакции.")),
)

OUTPUTS = (
    Output("designation", Text("Designation", "Обозначение"), kind="text", group=_FIT),
    *HOLE.outputs,
    Output("hole_tolerance_um", Text("Tolerance of the hole", "Допуск отверстия"), "T_D", "um", _ISO,
           group=HOLE.title),
    *SHAFT.outputs,
    Output("shaft_tolerance_um", Text("Tolerance of the shaft", "Допуск вала"), "T_d", "um", _ISO,
           group=SHAFT.title),
    Output("min_clearance_um", Text("Least clearance", "Наименьший зазор"), "S_min", "um", _ISO, main=True,
           group=_FIT),
    Output("max_clearance_um", Text("Greatest clearance", "Наибольший зазор"), "S_max", "um", _ISO, main=True,
           group=_FIT),
    Output("mean_clearance_um", Text("Mean clearance", "Средний зазор"), "S_m", "um", _ISO, group=_FIT),
    Output("min_interference_um", Text("Least interference", "Наименьший натяг"), "N_min", "um", _ISO,
           group=_FIT),
    Output("max_interference_um", Text("Greatest interference", "Наибольший натяг"), "N_max", "um", _ISO,
           group=_FIT),
    Output("fit_tolerance_um", Text("Tolerance of the fit", "Допуск посадки"), "T", "um", _ISO, group=_FIT),
    Output("fit_kind", Text("Kind of fit", "Тип посадки"), clause=_ISO, kind="text", group=_FIT,
           choices={"clearance": Text("Clearance", "С зазором"), "transition": Text("Transition", "Переходная"),
                    "interference": Text("Interference", "С натягом")}),
    Output("fit_basis", Text("System of the fit", "Система посадки"), clause=_ISO, kind="text",
           choices={"hole": Text("Hole basis", "Система отверстия"), "shaft": Text("Shaft basis", "Система вала"),
                    "mixed": Text("Neither", "Внесистемная")}, group=_FIT),
    Output("clearance_deviation_um", Text("Standard deviation of the clearance", "Стандартное отклонение зазора"),
           "σ", "um", public=False, beyond=True),
    Output("probable_min_clearance_um", Text("Probable least clearance", "Вероятный наименьший зазор"), "S_min,p",
           "um", group=_FIT, beyond=True),
    Output("probable_max_clearance_um", Text("Probable greatest clearance", "Вероятный наибольший зазор"), "S_max,p",
           "um", group=_FIT, beyond=True),
    Output("interference_probability", Text("Probability of interference", "Вероятность натяга"), "P_N", group=_FIT,
           beyond=True),
)

CRITERIA = (
    Criterion("clearance_not_too_small", Text("Least clearance", "Наименьший зазор"), "S_min", ">=", "[S]_min", "um",
              ratio=False, beyond=True),
    Criterion("clearance_not_too_large", Text("Greatest clearance", "Наибольший зазор"), "S_max", "<=", "[S]_max", "um",
              ratio=False, beyond=True),
    Criterion("hole_within_limits", Text("The hole is within its limits", "Размер отверстия в пределах допуска"),
              clause=_ISO, ratio=False),
    Criterion("shaft_within_limits", Text("The shaft is within its limits", "Размер вала в пределах допуска"),
              clause=_ISO, ratio=False),
)
# fmt: on
