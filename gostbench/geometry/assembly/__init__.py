"""Proposes which solids of an assembly belong together. It only narrows the search: the recognisers decide."""
