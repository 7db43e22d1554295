"""The inputs."""

from ...calc.declarations import LOADS, MATERIALS, OPTIONS, OVERRIDES, Input, State, when
from ...calc.tables import read_table
from ...calc.text import Text

HOLE_FEEDS = ("hole_opposite", "hole_side", "two_holes")
GROOVE_FEEDS = ("full_groove", "partial_groove")
POCKET_FEEDS = ("pocket_opposite", "pocket_side", "two_pockets")

CLEARANCE = Text("Clearance", "Зазор")
OIL = Text("Oil", "Смазочный материал")
COOLING = Text("Cooling", "Теплоотвод")
FEED = Text("Oil feed", "Подвод масла")

OILS = {row["oil"]: row for row in read_table("journal_bearing/oils")}
LININGS = {
    "babbitt": Text("Babbitt", "Баббит"),
    "lead_bronze": Text("Lead bronze", "Свинцовистая бронза"),
    "tin_bronze": Text("Tin bronze", "Оловянная бронза"),
    "aluminium_tin": Text("Aluminium-tin alloy", "Алюминиево-оловянный сплав"),
    "aluminium_zinc": Text("Aluminium-zinc alloy", "Алюминиево-цинковый сплав"),
}
METHODS = {
    "tables": Text("Tables of the standard", "Таблицы стандарта"),
    "reynolds": Text("Reynolds equation", "Уравнение Рейнольдса"),
}
CLEARANCE_CASES = {
    "mean": Text("Mean", "Средний"),
    "min": Text("Least", "Наименьший"),
    "max": Text("Greatest", "Наибольший"),
}
_FEEDS = {
    "none": Text("No feed under pressure", "Без подачи под давлением"),
    "hole_opposite": Text("Hole opposite the load", "Отверстие напротив нагрузки"),
    "hole_side": Text("Hole at 90° to the load", "Отверстие под 90° к нагрузке"),
    "two_holes": Text("Two holes at ±90° to the load", "Два отверстия под ±90° к нагрузке"),
    "full_groove": Text("Full circumferential groove", "Полная кольцевая канавка"),
    "partial_groove": Text("Partial circumferential groove", "Частичная кольцевая канавка"),
    "pocket_opposite": Text("Pocket opposite the load", "Карман напротив нагрузки"),
    "pocket_side": Text("Pocket at 90° to the load", "Карман под 90° к нагрузке"),
    "two_pockets": Text("Two pockets at ±90° to the load", "Два кармана под ±90° к нагрузке"),
}
_AUTOMATIC = Text("Automatic", "Автоматически")
_SIGNED = Text("Signed, in the same sense as the shaft speed.", "Со знаком, в том же направлении, что и у вала.")
_LIMITS = Text("Give both limits; they replace the fit.", "Задаются оба предела; они заменяют посадку.")
_OWN_OIL = Text("Give both viscosities; they replace the grade.", "Задаются обе вязкости; они заменяют класс вязкости.")
_GROOVE_ANGLE = Text(
    "From the point opposite the load, in the sense of rotation.",
    "От точки, противоположной нагрузке, в направлении вращения.",
)
_CONVECTION = when("cooling", "convection")
_RECESSES = when("feed", *POCKET_FEEDS, *GROOVE_FEEDS)


def _has_limits(state: State) -> bool:
    return any(name in state for name in ("fit", "min_clearance_um", "max_clearance_um"))


def _common_fits() -> tuple[str, ...]:
    return "H7/g6", "H7/f7", "H7/e7", "H7/e8", "H7/d8", "H7/c8", "H8/f7", "H8/e8", "H8/d9", "H9/d9", "F8/h6", "E8/h7"


# fmt: off
INPUTS = (
    Input("bearing_diameter", Text("Bearing diameter", "Диаметр подшипника"), "D", "mm", above=0, required=True,
          measured=True),
    Input("bearing_width", Text("Bearing width", "Ширина подшипника"), "B", "mm", above=0, required=True, measured=True,
          hint=Text("The length of the bore without chamfers, a groove included.",
                    "Длина отверстия без фасок, включая канавку.")),
    Input("bearing_arc", Text("Bearing arc", "Угол охвата"), "Ω", "deg", default=360.0, at_least=60, at_most=360,
          measured=True, hint=Text("An arc is loaded through its middle.", "Нагрузка проходит через середину дуги.")),
    Input("irregular_bore", Text("Recesses in the loaded zone", "Углубления в нагруженной зоне"), kind="flag",
          default=False, measured=True, beyond=True,
          hint=Text("Such as a helical groove, several ring grooves, or holes all round.",
                    "Например, винтовая канавка, несколько кольцевых канавок или отверстия по всей окружности.")),

    Input("fit", Text("Fit", "Посадка"), kind="text", suggestions=_common_fits, primary=True, group=CLEARANCE,
          hint=Text("A clearance fit, such as H7/f7. It replaces the diametral clearance.",
                    "Посадка с зазором, например H7/f7. Заменяет диаметральный зазор.")),
    Input("diametral_clearance", Text("Diametral clearance", "Диаметральный зазор"), "C", "mm", measured=True,
          group=CLEARANCE,
          hint=Text("Bore minus journal, at 20 °C.", "Разность диаметров отверстия и вала при 20 °C.")),
    Input("min_clearance_um", Text("Least clearance", "Наименьший зазор"), "C_min", "um", above=0, group=CLEARANCE,
          hint=_LIMITS),
    Input("max_clearance_um", Text("Greatest clearance", "Наибольший зазор"), "C_max", "um", above=0, group=CLEARANCE,
          hint=_LIMITS),
    Input("clearance_case", Text("Clearance for the verdict", "Зазор, по которому даётся заключение"), kind="choice",
          default="mean", applies=_has_limits, group=CLEARANCE,
          choices=CLEARANCE_CASES),

    Input("radial_load", Text("Radial load", "Радиальная нагрузка"), "F", "N", above=0, required=True, primary=True,
          group=LOADS),
    Input("shaft_speed", Text("Shaft speed", "Частота вращения вала"), "N_J", "rpm", required=True, primary=True,
          group=LOADS),
    Input("sleeve_speed", Text("Sleeve speed", "Частота вращения втулки"), "N_B", "rpm", default=0.0, group=LOADS,
          hint=_SIGNED),
    Input("load_speed", Text("Speed of the load's rotation", "Частота вращения нагрузки"), "N_F", "rpm", default=0.0,
          group=LOADS, hint=_SIGNED),

    Input("oil", Text("Viscosity grade", "Класс вязкости"), kind="choice", default="vg46", primary=True, group=OIL,
          choices={name: Text(f"ISO VG {name[2:]}", f"ISO VG {name[2:]}") for name in OILS}),
    Input("oil_viscosity_40", Text("Viscosity at 40 °C", "Кинематическая вязкость при 40 °C"), "ν_40", "mm2/s", above=0,
          group=OIL, hint=_OWN_OIL),
    Input("oil_viscosity_100", Text("Viscosity at 100 °C", "Кинематическая вязкость при 100 °C"), "ν_100", "mm2/s",
          at_least=0.5, group=OIL, hint=_OWN_OIL),
    Input("dynamic_viscosity", Text("Constant dynamic viscosity", "Постоянная динамическая вязкость"), "η", "Pa*s",
          above=0, group=OIL,
          hint=Text("Replaces the oil's viscosity at every temperature.", "Заменяет вязкость при любой температуре.")),
    Input("oil_density", Text("Oil density", "Плотность масла"), "ρ", "kg/m3", default=900.0, above=0, group=OIL),
    Input("oil_heat_capacity", Text("Heat capacity of the oil by volume", "Объёмная теплоёмкость масла"), "c_V",
          "J/(m3*K)", default=1.8e6, above=0, applies=when("cooling", "oil"), group=OIL),
    Input("oil_volume", Text("Oil charge of the system", "Объём масла в системе"), "V", "l", above=0,
          applies=when("cooling", "oil", "fixed"), group=OIL,
          hint=Text("More than 5 minutes' flow raises the permissible temperature.",
                    "Объём больше пятиминутного расхода повышает допустимую температуру.")),

    Input("lining", Text("Lining", "Антифрикционный слой"), kind="choice", default="babbitt", choices=LININGS,
          primary=True, group=MATERIALS),
    Input("shaft_expansion", Text("Expansion of the shaft", "Коэффициент линейного расширения вала"), "α_J", "1/K",
          default=11e-6, at_least=0, group=MATERIALS),
    Input("sleeve_expansion", Text("Expansion of the sleeve", "Коэффициент линейного расширения втулки"), "α_B", "1/K",
          default=11e-6, at_least=0, group=MATERIALS,
          hint=Text("Of whatever sets the bore; for a thin lining, the housing. Steel has 11e-6, aluminium 23e-6.",
                    "Детали, определяющей отверстие; при тонком слое — корпуса. Сталь 11e-6, алюминий 23e-6.")),

    Input("cooling", Text("Cooling", "Теплоотвод"), kind="choice", default="convection", primary=True, group=COOLING,
          choices={"convection": Text("By convection from the housing", "Конвекцией от корпуса"),
                   "oil": Text("By the oil flow", "Потоком масла"),
                   "fixed": Text("Known temperature", "Температура задана")}),
    Input("ambient_temperature", Text("Ambient temperature", "Температура окружающей среды"), "T_amb", "degC",
          default=20.0, at_least=-40, applies=_CONVECTION, group=COOLING),
    Input("housing_area", Text("Area that gives off heat", "Площадь теплоотдающей поверхности"), "A", "mm2", above=0,
          applies=_CONVECTION, measured=True, group=COOLING,
          hint=Text("The housing's outer surface. The default, 15·D·B, is that of a bearing inside a machine.",
                    "Наружная поверхность корпуса. По умолчанию 15·D·B, как у подшипника внутри машины.")),
    Input("air_speed", Text("Air speed", "Скорость воздуха"), "v", "m/s", default=0.0, at_least=0, applies=_CONVECTION,
          group=COOLING),
    Input("heat_transfer_coefficient", Text("Heat transfer coefficient", "Коэффициент теплоотдачи"), "k_A", "W/(m2*K)",
          above=0, applies=_CONVECTION, group=COOLING,
          hint=Text("Replaces the figure for the air speed.", "Заменяет значение по скорости воздуха.")),
    Input("inlet_temperature", Text("Oil inlet temperature", "Температура масла на входе"), "T_en", "degC",
          default=40.0, at_least=-40, applies=when("cooling", "oil"), group=COOLING),
    Input("operating_temperature", Text("Operating temperature", "Рабочая температура"), "T", "degC", at_least=-40,
          applies=when("cooling", "fixed"), required=True, primary=True, group=COOLING),

    Input("feed", Text("Oil feed", "Подвод масла"), kind="choice", default="none", choices=_FEEDS, measured=True,
          group=FEED),
    Input("feed_pressure", Text("Feed pressure", "Давление подачи"), "p_en", "MPa", default=0.0, at_least=0, group=FEED,
          hint=Text("Above the atmosphere's.", "Избыточное.")),
    Input("hole_diameter", Text("Oil hole diameter", "Диаметр смазочного отверстия"), "d_L", "mm", above=0,
          applies=when("feed", *HOLE_FEEDS), required=True, measured=True, group=FEED),
    Input("pocket_width", Text("Pocket width", "Ширина смазочного кармана"), "b_P", "mm", above=0, applies=_RECESSES,
          measured=True, group=FEED, hint=Text("Along the axis.", "Вдоль оси.")),
    Input("pocket_arc", Text("Pocket arc", "Угол смазочных карманов"), "Ω_P", "deg", above=0, at_most=180,
          applies=_RECESSES, measured=True, group=FEED, hint=Text("Of all pockets together.", "Всех карманов вместе.")),
    Input("pocket_depth", Text("Pocket depth", "Глубина смазочного кармана"), "h_P", "mm", above=0, applies=_RECESSES,
          measured=True, group=FEED),
    Input("groove_width", Text("Groove width", "Ширина смазочной канавки"), "b_G", "mm", above=0,
          applies=when("feed", *GROOVE_FEEDS), required=True, measured=True, group=FEED),
    Input("groove_depth", Text("Groove depth", "Глубина смазочной канавки"), "h_G", "mm", above=0,
          applies=when("feed", *GROOVE_FEEDS), measured=True, group=FEED),
    Input("groove_start_angle", Text("Start of the groove", "Угол начала канавки"), "φ_A", "deg", default=-90.0,
          at_least=-180, at_most=180, applies=when("feed", "partial_groove"), measured=True, group=FEED,
          hint=_GROOVE_ANGLE),
    Input("groove_end_angle", Text("End of the groove", "Угол конца канавки"), "φ_E", "deg", default=90.0,
          at_least=-180, at_most=180, applies=when("feed", "partial_groove"), measured=True, group=FEED,
          hint=_GROOVE_ANGLE),

    Input("friction_model", Text("Oil that causes friction", "Заполнение зазора маслом"), kind="choice", default="auto",
          choices={"auto": _AUTOMATIC, "full_film": Text("Whole clearance", "Весь зазор"),
                   "loaded_zone": Text("Loaded zone only", "Только нагруженная зона")}, group=OPTIONS,
          hint=Text("Automatic: the whole clearance in a full bearing or with a feed, else the loaded zone.",
                    "Автоматически: весь зазор в полном подшипнике или при подводе масла, иначе нагруженная зона.")),
    Input("method", Text("Source of the film's characteristics", "Источник характеристик смазочного слоя"),
          kind="choice", default="auto", choices={"auto": _AUTOMATIC, **METHODS}, group=OPTIONS,
          hint=Text("Automatic: the tables where they cover the geometry, else the Reynolds equation.",
                    "Автоматически: таблицы, если они охватывают геометрию, иначе уравнение Рейнольдса.")),
    Input("special_conditions", Text("Limits for special conditions", "Допустимые значения для особых условий"),
          kind="flag", default=False, group=OPTIONS,
          hint=Text("The higher specific load and temperature of part 3, as for a very low sliding speed.",
                    "Повышенные удельная нагрузка и температура по части 3, например при очень малой скорости.")),

    Input("film_thickness_limit_um", Text("Own limit of film thickness", "Своя допустимая толщина смазочного слоя"),
          "h_lim", "um", above=0, group=OVERRIDES),
    Input("specific_load_limit", Text("Own limit of specific load", "Своя допустимая удельная нагрузка"), "p_lim",
          "MPa", above=0, group=OVERRIDES),
    Input("temperature_limit", Text("Own limit of temperature", "Своя допустимая температура"), "T_lim", "degC",
          at_least=-40, group=OVERRIDES),
)
# fmt: on
