"""Load cases: a file or a spreadsheet becomes a Grid, the grid a CaseTable, its rows the Cases of each check."""
