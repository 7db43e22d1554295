"""The standard's symbols, by the parameter names that the formulas use for them.

English subscripts: b bolt, c cover, f flange, g gasket, o outer, r ring. Superscripts: a assembly, w working.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, Literal, NamedTuple

from ...calc import formulas
from ...calc.formulas import Arguments, Formula
from ...calc.text import Text, localise
from ...calc.worksheet import Worksheet

Stage = Literal["assembly", "working"]
STAGES: tuple[Stage, Stage] = ("assembly", "working")

# fmt: off
SYMBOLS: dict[str, str] = {
    # Sizes
    "D_o": Text("D_o", "D_н"), "D_b": Text("D_b", "D_б"), "D_g": Text("D_g", "D_сп"), "D_star": "D^*",
    "D_go": Text("D_go", "D_н.п"), "D_gi": Text("D_gi", "D_в.п"), "b_g": Text("b_g", "b_п"),
    "h_g": Text("h_g", "h_п"), "S_e": Text("S_e", "S_э"), "l_cyl": Text("l_cyl", "l_ц"),
    "D_bore": Text("D_bore", "D_отв"), "D_r": Text("D_r", "D_к"), "D_ro": Text("D_ro", "D_н.к"),
    "h_r": Text("h_r", "h_к"), "h_w": Text("h_w", "h_ш"), "h_i": Text("h_i", "h_р"), "h_c": Text("h_c", "h_кр"),
    "h_rim": Text("δ_c", "δ_кр"), "D_co": Text("D_co", "D_н.кр"), "D_ci": Text("D_ci", "D_кр"),
    "R_c": Text("R_c", "R_с"), "f_b": Text("f_b", "f_б"), "A_b": Text("A_b", "A_б"), "L_b": Text("L_b", "L_б"),
    "L_b0": Text("L_b0", "L_б0"), "b_c": Text("b_c", "b_кр"), "e_c": Text("b_c", "b_кр"),
    # Materials
    "q_seat": Text("q_seat", "q_обж"), "K_seat": Text("K_seat", "K_обж"), "E_g": Text("E_g", "E_п"),
    "E_table": Text("E_table", "E_табл"), "E_20": "E^20", "E_r": Text("E_r", "E_к"), "E_r20": Text("E_r^20", "E_к^20"),
    "E_b": Text("E_b", "E_б"), "E_b20": Text("E_b^20", "E_б^20"), "E_c": Text("E_c", "E_кр"),
    "E_c20": Text("E_c^20", "E_кр^20"), "allowable": "[σ]", "allowable_20": "[σ]^20",
    "allowable_test": Text("[σ]^test", "[σ]^и"), "allowable_r": Text("[σ]_r", "[σ]_к"),
    "allowable_r20": Text("[σ]_r^20", "[σ]_к^20"), "allowable_r_test": Text("[σ]_r^test", "[σ]_к^и"),
    "allowable_b": Text("[σ]_n^b", "[σ]_н^б"), "allowable_b20": Text("[σ]_n20^b", "[σ]_н20^б"),
    "alpha_f": Text("α_f", "α_ф"), "alpha_r": Text("α_r", "α_к"), "alpha_b": Text("α_b", "α_б"),
    "alpha_c": Text("α_c", "α_кр"), "alpha_i": Text("α_i", "α_р"), "alpha_w": Text("α_w", "α_ш"),
    "t_f": Text("t_f", "t_ф"), "t_r": Text("t_r", "t_к"), "t_b": Text("t_b", "t_б"), "t_c": Text("t_c", "t_кр"),
    "t_i": Text("t_i", "t_р"), "t_w": Text("t_w", "t_ш"), "n_T": Text("n_T", "n_т"),
    # Compliances
    "y_g": Text("y_g", "y_п"), "y_b": Text("y_b", "y_б"), "y_f": Text("y_f", "y_ф"), "y_r": Text("y_r", "y_к"),
    "y_c": Text("y_c", "y_кр"), "y_fm": Text("y_fm", "y_фн"), "y_rm": Text("y_rm", "y_фк"),
    "K_c": Text("K_c", "K_кр"), "X_c": Text("X_c", "X_кр"), "K_r": Text("K_r", "K_к"),
    "beta_Yr": Text("β_Yr", "β_Yк"), "alpha_M": Text("α_M", "α_м"), "pi_": "π",
    # Loads
    "P_seat": Text("P_seat", "P_обж"), "R_g": Text("R_g", "R_п"), "Q_p": Text("Q_p", "Q_д"),
    "P_b1": Text("P_b1", "P_б1"), "P_b2": Text("P_b2", "P_б2"), "P_ba": Text("P_b^a", "P_б^м"),
    "P_bw": Text("P_b^w", "P_б^р"), "P_req": Text("P_b^req", "P_б^треб"), "P_set": Text("P_b^set", "P_б^зад"),
    "Delta_parts": Text("Δ_parts", "Δ_дет"), "Delta_b": Text("Δ_b", "Δ_б"),
    "p_eq": Text("p_eq", "p_экв"), "M_t": Text("M_t", "M_кр"), "M_dry": Text("M_t,dry", "M_кр.сух"),
    "M_fw": Text("M^w", "M^р"), "M_rw": Text("M_r^w", "M_к^р"),
    # Stresses and their limits
    "sigma_b1": Text("σ_b1", "σ_б1"), "sigma_b2": Text("σ_b2", "σ_б2"), "limit_ba": Text("[σ]_a^b", "[σ]_м^б"),
    "limit_bw": Text("[σ]_w^b", "[σ]_р^б"), "K_work": Text("K_work", "K_у.р"), "K_tight": Text("K_tight", "K_у.з"),
    "K_temp": Text("K_temp", "K_у.т"), "sigma_1m": Text("σ_1m^w", "σ_1мм^р"), "sigma_0m": Text("σ_0m^w", "σ_0мм^р"),
    "sigma_0h": Text("σ_0h^w", "σ_0мо^р"), "Theta_r": Text("Θ_r", "Θ_к"), "limit_Theta": "[Θ]",
    "limit_Theta_r": Text("[Θ]_r", "[Θ]_к"), "K_Theta": "K_Θ",
    # Fatigue
    "alpha_sigma": "α_σ", "N_a": Text("N_a", "N_с"), "N_w": Text("N_w", "N_р"), "limit_N_a": Text("[N]_a", "[N]_с"),
    "limit_N_w": Text("[N]_w", "[N]_р"), "d_sigma_1": "Δσ_1", "d_sigma_0": "Δσ_0", "d_sigma_R": "Δσ_R",
    "d_sigma_T": "Δσ_T", "d_sigma_1m": Text("Δσ_1m", "Δσ_1мм"), "d_sigma_0m": Text("Δσ_0m", "Δσ_0мм"),
    "d_sigma_0h": Text("Δσ_0h", "Δσ_0мо"), "d_sigma_r": Text("Δσ_r", "Δσ_к"), "P_low": Text("P_b^low", "P_б^н"),
    "sigma_a0": Text("σ_a0^w", "σ_a0^р"),
}
# These take the mark of a stage as their superscript.
_STAGED: dict[str, str] = {
    "P_b": Text("P_b", "P_б"), "M_f": "M", "M_r": Text("M_r", "M_к"), "sigma_1": "σ_1", "sigma_0": "σ_0",
    "sigma_R": "σ_R", "sigma_T": "σ_T", "sigma_r": Text("σ_r", "σ_к"), "sigma_hub": Text("σ_S1", "σ_S1"),
    "sigma_neck": "σ_S0", "sigma_plate": Text("σ_plate", "σ_тар"), "sigma_a": "σ_a",
}
# fmt: on


def marked(symbol: str, mark: str) -> Text:
    """The symbol with `mark` in place of its superscript."""
    en, ru = (f"{localise(symbol, tongue).partition('^')[0]}^{localise(mark, tongue)}" for tongue in ("en", "ru"))
    return Text(en, ru)


STAGE_SYMBOLS: dict[Stage, dict[str, str]] = {
    stage: {name: marked(symbol, mark) for name, symbol in _STAGED.items()}
    for stage, mark in zip(STAGES, (Text("a", "м"), Text("w", "р")), strict=True)
}


def annex(letter: str) -> Text:
    return Text(f"Annex {letter}", f"приложение {letter}")


@cache
def side_symbol(name: str, side: int) -> str:
    symbol = SYMBOLS.get(name, name)
    return formulas.indexed_symbol(symbol, side) if side else symbol


class Row(NamedTuple):
    """One part's share of a sum over parts."""

    side: int
    names: tuple[str, ...]
    symbols: tuple[str, ...]
    values: tuple[float, ...]


Table = Sequence[Sequence[float]]


def row(side: int, /, **values: float) -> Row:
    """Values by the names of their symbols, which carry the number of the `side` unless that is 0."""
    return Row(side, tuple(values), tuple(side_symbol(name, side) for name in values), tuple(values.values()))


def formula(
    result: str, clause: str = "", number: str = "", *, stage: Stage | None = None, beyond: bool = False
) -> Callable[[Callable[Arguments, float]], Formula[Arguments]]:
    """Declares a formula that prints in the standard's symbols."""
    symbols = SYMBOLS | STAGE_SYMBOLS[stage] if stage else SYMBOLS
    return formulas.formula(result, clause, number, symbols=symbols, beyond=beyond)


def in_both_stages(
    result: str, clause: str, *numbers: str
) -> Callable[[Callable[Arguments, float]], dict[Stage, Formula[Arguments]]]:
    """Declares the two formulas of one form, for `<result>_assembly` and `<result>_working`."""
    return lambda function: {
        stage: formula(f"{result}_{stage}", clause, number, stage=stage)(function)
        for stage, number in zip(STAGES, numbers, strict=True)
    }


def variant(
    original: Formula[Arguments], *, result: str = "", number: str = "", symbol: str = "", **symbols: Any
) -> Formula[Arguments]:
    """The formula for another result, under another number or symbol, or with other symbols for its parameters."""
    return replace(
        original,
        result=result or original.result,
        number=number or original.number,
        symbol=symbol or original.symbol,
        symbols={**original.symbols, **symbols},
    )


def compute_greatest(sheet: Worksheet, chosen: Formula[...], alternatives: Iterable[Sequence[Any]]) -> float:
    """Records the formula with those arguments that give most: the worse sign of a ±, or the worse pressure."""
    return sheet.compute(chosen, *max(alternatives, key=lambda arguments: chosen.function(*arguments)))


def compute_sum(sheet: Worksheet, chosen: Formula[...], *arguments: float, **tables: Sequence[Row]) -> float:
    """Records a formula that sums over parts, each of which prints in its own symbols."""
    _state_numbered(sheet, [item for rows in tables.values() for item in rows if item.side])
    symbols: dict[str, Any] = {name: tuple(item.symbols for item in rows) for name, rows in tables.items()}
    values = {name: tuple(item.values for item in rows) for name, rows in tables.items()}
    return sheet.compute(variant(chosen, **symbols), *arguments, **values)


def _state_numbered(sheet: Worksheet, rows: Sequence[Row]) -> None:
    """A symbol with a flange's number is defined before the first sum that takes it."""
    numbered = {
        f"side_{item.side}_{name}": value for item in rows for name, value in zip(item.names, item.values, strict=True)
    }
    stated = {step.output.name for step in sheet.steps} if numbered else set()
    for name, value in numbered.items():
        if name not in stated:
            sheet.state(name, value)


def scratch(sheet: Worksheet) -> Worksheet:
    """A sheet for side calculations, of which nothing is kept."""
    return Worksheet(sheet.check, sheet.given, {})


def choice_of(sheet: Worksheet, name: str) -> Text:
    """The caption of an input's value."""
    return sheet.check.inputs[name].choices[sheet.need(name)]
