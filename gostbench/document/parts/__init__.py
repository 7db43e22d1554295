"""Parametric standard parts: docs/standard-parts.md."""

from .editing import add_part

__all__ = ["add_part"]
