"""The two spreadsheets of an example. One sheet cannot both drive the parts and read their checks: that is a cycle."""


def design_sheet(doc, rows):
    """Each row is an alias, its content and what it means."""
    sheet = _sheet(doc, "Design", {"Parameter": 130, "Value": 110, "Meaning": 380})
    for number, row in enumerate(rows, 2):
        _fill(sheet, number, row)
        sheet.setAlias(f"B{number}", row[0])
    doc.recompute()
    return sheet


def results_sheet(doc, checks):
    sheet = _sheet(doc, "Results", {"Check": 320, "Status": 80, "Utilisation": 90})
    for number, check in enumerate(checks, 2):
        _fill(sheet, number, [f"={check.Name}.{name}" for name in ("Label", "Status", "Utilisation")])
    doc.recompute()
    return sheet


def drive(obj, **expressions):
    """`x`, `y` and `z` stand for the position."""
    for name, expression in expressions.items():
        obj.setExpression(f".Placement.Base.{name}" if name in ("x", "y", "z") else name, expression)
    return obj


def _sheet(doc, name, widths):
    sheet = doc.addObject("Spreadsheet::Sheet", name)
    _fill(sheet, 1, widths)
    sheet.setStyle("A1:C1", "bold")
    for column, width in zip("ABC", widths.values(), strict=True):
        sheet.setColumnWidth(column, width)
    return sheet


def _fill(sheet, number, contents):
    for column, content in zip("ABC", contents, strict=True):
        sheet.set(f"{column}{number}", content)
