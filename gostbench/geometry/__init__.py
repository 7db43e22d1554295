"""Measuring: faces become analytic surfaces, and one recogniser per kind of element reads them."""
