"""Pure functions from dimensions to shapes about the z axis.

Each raises InputError for dimensions that no such part can have. Its text is the reason alone, and its `names`
hold the dimension at fault.
"""
