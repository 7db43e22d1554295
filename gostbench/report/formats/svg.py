"""A scene as SVG."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from ..metrics import SCRIPT_RISES, SCRIPT_SIZE, rich_width
from ..rich import Rich, Span
from ..scene import ANCHOR_SHARES, COLOURS, Label, Path, Scene, label_length

# Room was left for a Times, and the letters of a user interface are wider.
_SANS_SIZE = 0.88
_LONG_LABEL = 3.0  # ems


def svg(scene: Scene, colours: Mapping[str, str] = COLOURS, for_qt: bool = False) -> str:
    """For a page, whose font it takes; or else a file of its own in SVG Tiny, which is all that Qt reads."""
    body = [
        _path(item, colours) if isinstance(item, Path) else _label(item, colours, tiny=for_qt) for item in scene.items
    ]
    own = ' xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny" font-family="sans-serif"'
    size = f'width="{scene.width * 4 / 3:.0f}" height="{scene.height * 4 / 3:.0f}"'
    return (
        f'<svg{own if for_qt else ""} {size} viewBox="0 0 {scene.width:.1f} {scene.height:.1f}">{"".join(body)}</svg>'
    )


def _class(item: Path | Label) -> str:
    return f' class="{item.name}"' if item.name else ""


def _path(path: Path, colours: Mapping[str, str]) -> str:
    close = "Z" if path.fill else ""
    data = "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in run) + close for run in path.runs)
    style = f'fill="{path.fill.hex(colours) if path.fill else "none"}"'
    if path.stroke:
        style += f' stroke="{path.stroke.hex(colours)}" stroke-width="{path.width:g}" stroke-linejoin="round"'
    if path.dashes:
        style += f' stroke-dasharray="{",".join(map(str, path.dashes))}"'
    return f'<path{_class(path)} d="{data}" {style}/>' if data else ""


def _label(label: Label, colours: Mapping[str, str], tiny: bool) -> str:
    label = label._replace(size=label.size * _SANS_SIZE) if tiny else label
    x, y = label.point
    place = f'transform="translate({x:.2f} {y:.2f}){" rotate(-90)" if label.upright else ""}"'
    first_script = next((index for index, span in enumerate(label.text) if span.shift), None)
    if not tiny and first_script is None and (length := rich_width(label.text)) > _LONG_LABEL:
        # In a system without a Times, it would otherwise outgrow the picture.
        fit = f' textLength="{length * label.size:.1f}" lengthAdjust="spacingAndGlyphs"'
        return f"<g{_class(label)} {place}>{_text(label.text, 0, 0, label.anchor, label.size, colours, fit)}</g>"
    if not tiny or first_script is None:
        return f"<g{_class(label)} {place}>{_text(label.text, 0, 0, label.anchor, label.size, colours)}</g>"

    # Qt cannot shift a tspan. The head ends where the index starts, so the two meet in any font.
    head = label.text[:first_script]
    pen = label_length(head, label.size) - ANCHOR_SHARES[label.anchor] * label_length(label.text, label.size)
    texts = [_text(head, pen, 0, "end", label.size, colours)]
    for span in label.text[first_script:]:
        size = label.size * (SCRIPT_SIZE if span.shift else 1)
        texts.append(
            _text((span._replace(shift=""),), pen, -SCRIPT_RISES[span.shift] * label.size, "start", size, colours)
        )
        pen += 1.15 * label_length((span,), label.size)
    return f"<g{_class(label)} {place}>{''.join(texts)}</g>"


def _text(rich: Rich, x: float, y: float, anchor: str, size: float, colours: Mapping[str, str], fit: str = "") -> str:
    spans, rise = [], 0.0
    for span in rich:
        spans.append(_span(span, (rise - SCRIPT_RISES[span.shift]) * size, size, colours))
        rise = SCRIPT_RISES[span.shift]
    place = f'x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}"{fit}'
    return f'<text {place} font-size="{size:g}" xml:space="preserve">{"".join(spans)}</text>'


def _span(span: Span, drop: float, size: float, colours: Mapping[str, str]) -> str:
    style = f'fill="{colours[span.tone]}"'
    style += ' font-weight="bold"' * span.bold + ' font-style="italic"' * span.italic
    style += f' dy="{drop:.2f}"' * bool(drop) + f' font-size="{size * SCRIPT_SIZE:g}"' * bool(span.shift)
    return f"<tspan {style}>{escape(span.text)}</tspan>"
