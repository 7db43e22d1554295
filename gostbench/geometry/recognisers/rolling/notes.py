"""What the user is told about a measured rolling bearing."""

from ....calc.text import Text
from ...recognition import until_given

ANGLE_NOT_DRAWN = until_given(
    Text(
        "The raceways as drawn do not fix the contact angle. Enter contact_angle from the maker's data.",
        "По дорожкам качения в модели угол контакта определить нельзя. Введите contact_angle по данным изготовителя.",
    ),
    "contact_angle",
)
GROOVES_NOT_DRAWN = Text(
    "A groove is missing or drawn no wider than the ball, so its radius is not taken from the "
    "model. Unless you enter it, the largest radius that the standard allows is used.",
    "Желоб отсутствует или построен радиусом не больше радиуса шарика, поэтому его радиус из модели "
    "не взят. Если он не введён, принимается наибольший радиус, допускаемый стандартом.",
)
RACEWAY_SHORTER = Text(
    "A raceway carries only {carried:.2f} mm of the roller's {length:.2f} mm; that is taken as the effective length.",
    "Дорожка качения перекрывает лишь {carried:.2f} мм из {length:.2f} мм длины ролика; это "
    "значение принято за эффективную длину.",
)
RACEWAY_MISSING = Text(
    "Not both raceways are in the model. The rating holds only if the missing one is as hard and "
    "as accurate as a bearing ring, and carries the whole of each rolling element.",
    "В модели есть не обе дорожки качения. Грузоподъёмность верна, только если недостающая дорожка "
    "по твёрдости и точности не уступает кольцу подшипника и полностью перекрывает тела качения.",
)
TYPE_NOT_DRAWN = until_given(
    Text(
        "Without raceways the model does not show the type of bearing. Check bearing_type.",
        "Без дорожек качения тип подшипника по модели определить нельзя. Проверьте bearing_type.",
    ),
    "bearing_type",
)
POOR_FIT = Text(
    "The rolling elements miss or overlap a raceway by {gap:.2f} mm. Check their diameter.",
    "Зазор или взаимное проникновение тел качения и дорожки составляет {gap:.2f} мм. Проверьте диаметр тел качения.",
)
NO_FIT = Text(
    "The rolling elements of {diameter:.3f} mm do not fit the rings, so their diameter is not taken "
    "from the model. Correct the model, or enter element_diameter and bearing_type.",
    "Тела качения диаметром {diameter:.3f} мм не соответствуют кольцам, поэтому их диаметр из "
    "модели не взят. Исправьте модель или введите element_diameter и bearing_type.",
)
UNEVEN = Text(
    "The rolling elements are unevenly spaced, or some are missing. Only the {count} that are drawn "
    "are counted, and the rating presumes even spacing.",
    "Тела качения расположены неравномерно или часть их отсутствует. Учтены только построенные "
    "({count}); грузоподъёмность рассчитана для равномерного расположения.",
)
PART_EMPTY = until_given(
    Text(
        "{gap:.0f}° of the pitch circle hold no rolling element, so the {count} that are drawn are not "
        "taken as their number. Enter element_count.",
        "На дуге {gap:.0f}° окружности центров нет тел качения, поэтому число построенных ({count}) "
        "не принято. Введите element_count.",
    ),
    "element_count",
)
OVERLAPPING = until_given(
    Text(
        "The {count} rolling elements are drawn overlapping each other, so their number is not taken from the "
        "model. Enter element_count.",
        "Тела качения ({count}) построены с взаимным пересечением, поэтому их число из модели не взято. "
        "Введите element_count.",
    ),
    "element_count",
)
UNEQUAL_ELEMENTS = Text(
    "The row holds elements of different sizes. Only those that fit the raceways best are counted.",
    "В ряду есть тела качения разных размеров. Учтены только те, что точнее всего соответствуют дорожкам качения.",
)
UNEQUAL_ROWS = Text(
    "The rows differ in the number or length of their elements; the least values are taken for all.",
    "Ряды различаются числом или длиной тел качения; для всех приняты наименьшие значения.",
)
CROSSED = Text(
    "The rollers are crossed. The bearing is read as a double-direction thrust bearing, with the "
    "rollers that carry load in one direction.",
    "Ролики расположены перекрёстно. Подшипник рассматривается как двойной упорно-радиальный; учтены "
    "ролики, воспринимающие нагрузку в одном направлении.",
)
DRAWN_CUP = until_given(
    Text(
        "The outer ring is only {wall:.2f} mm thick, so it is taken for a drawn cup, which needs a "
        "higher safety factor. If it is machined, set bearing_type to needle_roller.",
        "Толщина наружного кольца всего {wall:.2f} мм, поэтому оно принято штампованным, что требует "
        "большего коэффициента безопасности. Для точёного кольца задайте bearing_type = needle_roller.",
    ),
    "bearing_type",
)
ONE_OF_SEVERAL = until_given(
    Text(
        "The shape holds several equal bearings, and one is measured. If they work as a set, enter "
        "arrangement and bearing_count.",
        "В форме несколько одинаковых подшипников; измерен один. Если они работают в "
        "комплекте, задайте arrangement и bearing_count.",
    ),
    "arrangement",
    "bearing_count",
)
SEVERAL = Text(
    "The shape holds several separate sets of rolling elements. Select the parts of one bearing; "
    "for a matched set, check one bearing and enter arrangement.",
    "В форме несколько отдельных комплектов тел качения. Выберите детали одного "
    "подшипника; для комплекта подшипников рассчитайте один и задайте arrangement.",
)
TOO_MANY_ROWS = Text(
    "The shape has {count} rows of balls, as a linear bearing has. GOST 18854 does not cover it.",
    "Число рядов шариков в форме — {count}, как у линейного подшипника. ГОСТ 18854 на него не распространяется.",
)
NO_RACEWAYS = Text(
    "The shape has balls on a circle, but they do not run between the raceways of a rolling "
    "bearing. Select the rings too, or choose the kind of check yourself.",
    "В форме есть шарики, расположенные по окружности, но они не лежат между дорожками качения "
    "подшипника. Выберите также кольца или укажите вид расчёта сами.",
)
GROOVE_RADIUS = Text("Groove radius as drawn", "Радиус желоба в модели")
ROLLER_LENGTH = Text("Roller length without chamfers", "Длина ролика без фасок")
