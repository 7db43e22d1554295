"""PDF, set in the fonts that come with matplotlib."""
