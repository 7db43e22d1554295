"""What the flange recogniser tells the user."""

from ....calc.text import Text
from ...recognition import until_given

BORE = Text("Bore, mm", "Отверстие, мм")
HOLE_DIAMETER = Text("Bolt holes, mm", "Отверстия под болты, мм")
FACE_DIAMETER = Text("Diameter of the raised face, mm", "Диаметр соединительного выступа, мм")
FACE_HEIGHT = Text("Height of the raised face, mm", "Высота соединительного выступа, мм")
HUB_DIAMETER = Text("Outer diameter of the hub, mm", "Наружный диаметр втулки, мм")
HUB_HEIGHT = Text("Height of the hub, mm", "Высота втулки, мм")

BOLTS_ASSUMED = until_given(
    Text(
        "No bolts are modelled: {thread} is assumed from the {hole} mm holes, unless bolt_size is given.",
        "Болтов в модели нет: по отверстиям {hole} мм принята резьба {thread}, если не задано bolt_size.",
    ),
    "bolt_size",
)
ROOT_ASSUMED = until_given(
    Text(
        "The bolts of {diameter} mm are not in Table Д.1: a section of {area} mm² is assumed, unless bolt_root_area is "
        "given.",
        "Болтов диаметром {diameter} мм нет в таблице Д.1: принято сечение {area} мм², если не задано bolt_root_area.",
    ),
    "bolt_root_area",
)
NO_PLAY = until_given(
    Text(
        "The bolts of {diameter} mm fill their holes. If they are drawn to the holes' size, give the real bolt_size.",
        "Болты диаметром {diameter} мм заполняют отверстия. Если они построены по размеру отверстий, задайте "
        "настоящий bolt_size.",
    ),
    "bolt_size",
)
COUNTERBORED = Text(
    "The bolt holes have deep counterbores. The method takes the plate as equally thick all over, so that is left out.",
    "У отверстий под болты глубокие цековки. Метод считает толщину тарелки постоянной, поэтому они не учтены.",
)
FEWER_BOLTS = Text(
    "Bolts are modelled in {bolts} of the {holes} holes; a bolt in every hole is assumed.",
    "Болты есть в {bolts} отверстиях из {holes}; принято, что болт стоит в каждом.",
)
GASKET_ASSUMED = until_given(
    Text(
        "No flat gasket is modelled: {outer} × {inner} × {thickness} mm is assumed {origin}, unless "
        "gasket_outer_diameter and gasket_inner_diameter are given.",
        "Плоской прокладки в модели нет: принята {outer} × {inner} × {thickness} мм {origin}, если не заданы "
        "gasket_outer_diameter и gasket_inner_diameter.",
    ),
    "gasket_outer_diameter",
    "gasket_inner_diameter",
)
FROM_THE_FACE = Text("from the sealing face", "по уплотнительной поверхности")
FROM_THE_TABLE = Text("as for {size} ({certainty})", "как для {size} ({certainty})")
RING_ASSUMED = until_given(
    Text(
        "No gasket is modelled: a ring of {outer} × {inner} mm is assumed from the groove, unless "
        "gasket_outer_diameter and gasket_inner_diameter are given.",
        "Прокладки в модели нет: по канавке принято кольцо {outer} × {inner} мм, если не заданы "
        "gasket_outer_diameter и gasket_inner_diameter.",
    ),
    "gasket_outer_diameter",
    "gasket_inner_diameter",
)
UNEQUAL_GASKETS = Text(
    "The two gaskets differ, but the method takes them as equal; that of the first flange is measured.",
    "Две прокладки различаются, а метод считает их одинаковыми; измерена прокладка первого фланца.",
)
LIKE_MATE = until_given(
    Text(
        "Only one flange is in the model: an equal one is assumed as its mate, unless the counterpart is given.",
        "В модели только один фланец: ответный принят таким же, если ответная деталь не задана.",
    ),
    "counterpart",
)
WALL_WANTED = until_given(
    Text(
        "The pipe is not in the model, so its wall (wall_thickness) cannot be measured and has to be typed.",
        "Трубы в модели нет, поэтому толщина её стенки (wall_thickness) не измеряется, а задаётся вручную.",
    ),
    "wall_thickness",
)
WALL_BORROWED = until_given(
    Text(
        "The pipe of the second flange is not in the model: the first's wall of {wall} mm is assumed, unless "
        "second_wall_thickness is given.",
        "Трубы второго фланца в модели нет: принята стенка первого, {wall} мм, если не задано second_wall_thickness.",
    ),
    "second_wall_thickness",
)
OF_THE_SECOND = Text(
    "Second flange (its inputs begin with second_). {note}",
    "Второй фланец (его параметры начинаются с second_). {note}",
)
SLIP_ON = until_given(
    Text(
        "The short hub is assumed to be that of a slip-on flange, and its strength is left out. If it is butt-welded, "
        "set flange_type = weld_neck, inner_diameter = {bore} and wall_thickness = {wall}.",
        "Короткая втулка принята за втулку плоского фланца, надетого на трубу, и в прочности не учтена. Если она "
        "приварена встык, задайте flange_type = weld_neck, inner_diameter = {bore} и wall_thickness = {wall}.",
    ),
    "flange_type",
)
STRAIGHT_HUB = until_given(
    Text(
        "The straight hub is assumed to be the wall of the pipe. If a pipe goes into it, set flange_type = flat and "
        "give the pipe's inner_diameter and wall_thickness.",
        "Прямая втулка принята за стенку трубы. Если труба вставляется в неё, задайте flange_type = flat, а также "
        "inner_diameter и wall_thickness трубы.",
    ),
    "flange_type",
)
LONE_RING = until_given(
    Text(
        "The plate has the sizes of a loose ring of GOST 33259 type 02, and is assumed to be one. Select its collar "
        "with it, or give the sizes of the collar and the gasket.",
        "Деталь имеет размеры свободного кольца типа 02 по ГОСТ 33259 и принята за него. Выберите вместе с ней бурт "
        "или задайте размеры бурта и прокладки.",
    ),
    "flange_type",
)
LONE_COVER = until_given(
    Text(
        "Only the cover is in the model. Select its flange with it, or give flange_type and the flange's sizes.",
        "В модели только крышка. Выберите вместе с ней фланец или задайте flange_type и размеры фланца.",
    ),
    "flange_type",
)
DRILLED_COVER = Text(
    "The plate with a {bore} mm opening is taken for a cover.", "Деталь с отверстием {bore} мм принята за крышку."
)
ONE_OF_SEVERAL = Text(
    "The part has {count} flanges, and this check is for one of them.",
    "У детали несколько фланцев ({count}); этот расчёт относится к одному из них.",
)

PATTERN = Text("{count} holes on a {circle} mm circle", "отверстий — {count} на окружности {circle} мм")
PATTERNS_DIFFER = Text(
    "The flanges cannot be bolted together: one has {first}, the other {second}.",
    "Фланцы нельзя соединить: у одного {first}, у другого {second}.",
)
UNREADABLE_MATE = Text(
    "The flange has {pattern}, but the part that it faces is no round plate with such holes. Drill that part, or "
    "select the flange alone.",
    "У фланца {pattern}, но ответная деталь не является круглой тарелкой с такими отверстиями. Добавьте в неё "
    "отверстия или выберите только фланец.",
)
NO_BORE = Text(
    "One of the two parts is neither a flange with a round bore nor a cover.",
    "Одна из двух деталей не является ни фланцем с круглым отверстием, ни крышкой.",
)
SQUARE = Text(
    "The drilled plate is square. The method for flange joints covers round plates only.",
    "Тарелка с отверстиями квадратная. Метод расчёта фланцевых соединений охватывает только круглые тарелки.",
)
UNEVEN = Text(
    "The {count} bolt holes are not evenly spaced, as the method needs them to be.",
    "Отверстия под болты ({count}) расположены неравномерно, а метод требует равного шага.",
)
NOT_COAXIAL = Text(
    "The flanges are not on one axis. Select the parts of one joint.",
    "Фланцы не лежат на одной оси. Выберите детали одного соединения.",
)
NOT_FACING = Text(
    "The sealing faces of the flanges do not look at each other. Select the parts of one joint.",
    "Уплотнительные поверхности фланцев не обращены друг к другу. Выберите детали одного соединения.",
)
APART = Text(
    "The sealing faces are {gap} mm apart, and nothing fills that gap. Select all parts of one joint.",
    "Между уплотнительными поверхностями {gap} мм, и этот зазор ничем не заполнен. Выберите все детали соединения.",
)
OVERLAPPING = Text(
    "The sealing faces go {depth} mm into each other. Move the parts apart, or select one flange.",
    "Уплотнительные поверхности входят друг в друга на {depth} мм. Раздвиньте детали или выберите один фланец.",
)
SEVERAL_JOINTS = Text(
    "The shape holds {count} flanges, which make more than one joint. Select the parts of one.",
    "Число фланцев в форме — {count}; это больше одного соединения. Выберите детали одного.",
)
UNLIKE_ENDS = Text(
    "The part has {count} flanges that differ. Select a face of the one to be checked.",
    "У детали несколько разных фланцев ({count}). Выберите грань того, который нужно проверить.",
)
FUSED = Text(
    "The joint is fused into one solid, and its sealing faces cannot be told apart. Select its parts as separate ones.",
    "Соединение слито в одно тело, и уплотнительные поверхности неразличимы. Выберите его детали по отдельности.",
)
TWO_COVERS = Text(
    "Both parts are covers, and a joint needs at least one flange.",
    "Обе детали — крышки, а в соединении должен быть хотя бы один фланец.",
)
TOO_MANY_LAYERS = Text(
    "{count} parts lie between the flanges; the method covers one gasket, or an insert between two.",
    "Число деталей между фланцами — {count}; метод охватывает одну прокладку либо закладную деталь между двумя.",
)
