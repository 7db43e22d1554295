"""The results and criteria."""

from ...calc.declarations import Criterion, Output
from ...calc.result import STATUS_CAPTIONS
from ...calc.text import Text
from .inputs import METHODS

# Only part 2 was at hand, so the other two are cited without clauses.
PART_1 = Text("part 1, recalled", "часть 1, по памяти")
PART_3 = Text("part 3, recalled", "часть 3, по памяти")

ISO_PART_1, ISO_PART_3 = Text("ISO 7902-1", "ИСО 7902-1"), Text("ISO 7902-3", "ИСО 7902-3")

_FILM = Text("Oil film", "Смазочный слой")
_FRICTION = Text("Friction", "Трение")
_FLOW = Text("Flow and heat", "Расход масла и нагрев")
_LIMITS = Text("Permissible values", "Допустимые значения")

# fmt: off
OUTPUTS = (
    Output("width_ratio", Text("Width ratio", "Относительная ширина"), "B^*", clause="3"),
    Output("specific_load", Text("Specific load", "Удельная нагрузка"), "p", "MPa", PART_1, main=True),
    Output("sliding_speed", Text("Sliding speed", "Скорость скольжения"), "U", "m/s", PART_1),
    Output("hydrodynamic_speed", Text("Hydrodynamic speed", "Гидродинамическая частота вращения"), "N_h", "rpm",
           PART_1),
    Output("relative_clearance", Text("Relative clearance at 20 °C", "Относительный зазор при 20 °C"), "ψ_20", "",
           PART_1, small=True),
    Output("recommended_relative_clearance",
           Text("Recommended relative clearance", "Рекомендуемый относительный зазор"), "ψ_rec", "", PART_1,
           small=True),

    Output("effective_relative_clearance", Text("Effective relative clearance", "Эффективный относительный зазор"),
           "ψ_eff", "", PART_1, group=_FILM, small=True),
    Output("effective_viscosity", Text("Effective viscosity", "Эффективная динамическая вязкость"), "η_eff", "Pa*s",
           "7", group=_FILM),
    Output("sommerfeld_number", Text("Sommerfeld number", "Число Зоммерфельда"), "So", "", PART_1, group=_FILM),
    Output("eccentricity_ratio", Text("Relative eccentricity", "Относительный эксцентриситет"), "ε", "", "3",
           group=_FILM),
    Output("attitude_angle", Text("Attitude angle", "Угол положения линии центров"), "β", "deg", "3", group=_FILM),
    Output("min_film_thickness_um", Text("Least film thickness", "Минимальная толщина смазочного слоя"), "h_min", "um",
           PART_1, main=True, group=_FILM),
    Output("reynolds_number", Text("Reynolds number", "Число Рейнольдса"), "Re", "", PART_1, group=_FILM),
    Output("critical_reynolds_number", Text("Critical Reynolds number", "Критическое число Рейнольдса"), "Re_cr", "",
           PART_1, group=_FILM),
    Output("minimum_speed", Text("Least speed for a sufficient film", "Наименьшая частота для достаточного слоя"),
           "N_min", "rpm", group=_FILM, beyond=True),
    Output("method_used", Text("Method used", "Использованный метод"), kind="text", choices=METHODS, group=_FILM),
    Output("passes_at_both_limits", Text("Passes at both limits of clearance", "Проходит при обоих предельных зазорах"),
           kind="flag", group=_FILM, beyond=True),

    Output("friction_coefficient", Text("Friction coefficient", "Коэффициент трения"), "f", "", "5", group=_FRICTION,
           small=True),
    Output("relative_friction", Text("Relative friction coefficient", "Относительный коэффициент трения"), "f^*", "",
           "5", group=_FRICTION),
    Output("friction_force", Text("Friction force", "Сила трения"), "F_f", "N", "5", group=_FRICTION),
    Output("friction_torque", Text("Friction torque", "Момент трения"), "M_f", "N*mm", "5", group=_FRICTION),
    Output("friction_power", Text("Friction power", "Мощность трения"), "P_f", "W", PART_1, group=_FRICTION),

    Output("side_flow_parameter", Text("Side flow parameter", "Параметр расхода от давления в слое"), "Q_3^*", "", "3",
           group=_FLOW, small=True),
    Output("feed_flow_parameter", Text("Feed flow parameter", "Параметр расхода от давления подачи"), "Q_p^*", "", "6",
           group=_FLOW, small=True),
    Output("side_flow", Text("Flow by film pressure", "Расход от давления в слое"), "Q_3", "l/min", PART_1,
           group=_FLOW),
    Output("feed_flow", Text("Flow by feed pressure", "Расход от давления подачи"), "Q_p", "l/min", "6", group=_FLOW),
    Output("oil_flow", Text("Oil flow", "Расход масла"), "Q", "l/min", PART_1, group=_FLOW),
    Output("effective_temperature", Text("Effective film temperature", "Эффективная температура смазочного слоя"),
           "T_eff", "degC", PART_1, group=_FLOW),
    Output("bearing_temperature", Text("Bearing temperature", "Температура подшипника"), "T_B", "degC", PART_1,
           main=True, group=_FLOW),

    Output("permissible_film_thickness_um", Text("Permissible film thickness", "Допустимая толщина смазочного слоя"),
           "h_lim", "um", PART_3, group=_LIMITS),
    Output("permissible_specific_load", Text("Permissible specific load", "Допустимая удельная нагрузка"), "p_lim",
           "MPa", PART_3, group=_LIMITS),
    Output("permissible_temperature", Text("Permissible temperature", "Допустимая температура"), "T_lim", "degC",
           PART_3, group=_LIMITS),

    Output("least_clearance", Text("Least clearance", "Наименьший зазор"), "C_min", "um", public=False),
    Output("greatest_clearance", Text("Greatest clearance", "Наибольший зазор"), "C_max", "um", public=False),
    Output("clearance", Text("Diametral clearance", "Диаметральный зазор"), "C", "mm", PART_1, public=False),
    Output("carrying_width", Text("Width of the two lands", "Ширина двух несущих поясков"), "B_c", "mm", public=False,
           beyond=True),
    Output("angular_speed", Text("Hydrodynamic angular speed", "Гидродинамическая угловая скорость"), "ω_h", "rad/s",
           PART_1, public=False),
    Output("shear_speed", Text("Angular speed of shear", "Угловая скорость сдвига"), "ω_f", "rad/s", public=False,
           beyond=True),
    Output("grade_viscosity_40", Text("Viscosity at 40 °C", "Вязкость при 40 °C"), "ν_40", "mm2/s", "7", public=False),
    Output("grade_viscosity_100", Text("Viscosity at 100 °C", "Вязкость при 100 °C"), "ν_100", "mm2/s", "7",
           public=False),
    Output("temperature_share",
           Text("Place on the Walther line, 0 at 40 °C (313.15 K) and 1 at 100 °C",
                "Положение на прямой Вальтера: 0 при 40 °C (313,15 К) и 1 при 100 °C"), "s",
           public=False, beyond=True),
    Output("kinematic_viscosity", Text("Kinematic viscosity", "Кинематическая вязкость"), "ν", "mm2/s", public=False,
           beyond=True),
    Output("loaded_share", Text("Share of the shear in the loaded zone", "Доля сдвига в нагруженной зоне"), "κ", "",
           "3", public=False),
    Output("groove_arc", Text("Groove arc", "Угол канавки"), "Ω_G", "deg", "5", public=False),
    Output("recess_reynolds_number", Text("Reynolds number of the recess", "Число Рейнольдса в углублении"), "Re_r", "",
           "5", public=False),
    Output("recess_drag", Text("Drag of the oil in the recess", "Коэффициент сопротивления масла в углублении"), "ξ",
           "", "5", public=False),
    Output("recess_relief", Text("Friction saved by the recess", "Снижение трения углублением"), "R", "", "5",
           public=False),
    Output("shear_factor", Text("Shear factor", "Коэффициент трения сдвига"), "c", "", "5", public=False),
    Output("opening_ratio", Text("Relative width of the opening", "Относительная ширина места подвода"), "x", "", "6",
           public=False),
    Output("opening_factor", Text("Shape factor of the opening", "Коэффициент формы места подвода"), "q", "", "6",
           public=False),
    Output("groove_integral", Text("Integral of the gap's cube", "Интеграл куба толщины слоя"), "I", "", "6.5",
           public=False),
    Output("cooling_area", Text("Area that gives off heat", "Площадь теплоотдающей поверхности"), "A", "mm2", PART_1,
           public=False),
    Output("heat_transfer", Text("Heat transfer coefficient", "Коэффициент теплоотдачи"), "k_A", "W/(m2*K)", PART_1,
           public=False),
    Output("mean_temperature", Text("Mean of inlet and outlet", "Средняя температура входа и выхода"), "T_m", "degC",
           PART_1, public=False),
    Output("limit_eccentricity", Text("Eccentricity at the permissible film", "Эксцентриситет при допустимом слое"),
           "ε_u", public=False, beyond=True),
    Output("limit_sommerfeld", Text("Sommerfeld number at that eccentricity", "Число Зоммерфельда при нём"), "So_u", "",
           "3", public=False),
    Output("limit_status", Text("Verdict at this clearance", "Заключение при этом зазоре"), kind="text",
           choices={str(status): caption for status, caption in STATUS_CAPTIONS.items()}, public=False, beyond=True),
)

CRITERIA = (
    Criterion("film_sufficient", Text("Film thickness", "Толщина смазочного слоя"), "h_min", ">=", "h_lim", "um",
              PART_3),
    Criterion("load_permissible", Text("Specific load", "Удельная нагрузка"), "p", "<=", "p_lim", "MPa", PART_3),
    Criterion("temperature_permissible", Text("Bearing temperature", "Температура подшипника"), "T_B", "<=", "T_lim",
              "degC", PART_3),
    Criterion("flow_laminar", Text("Laminar flow", "Ламинарность течения"), "Re", "<=", "Re_cr", "", PART_1,
              scope=True),
    Criterion("eccentricity_covered", Text("Eccentricity within the tables", "Эксцентриситет в пределах таблиц"), "ε",
              "<=", "ε_max", "", "3", scope=True),
    Criterion("part_covered", Text("The standard covers this bore", "Стандарт распространяется на такое отверстие"),
              ratio=False, scope=True, beyond=True),
)
# fmt: on
