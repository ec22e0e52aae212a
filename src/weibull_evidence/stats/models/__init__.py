"""How the rows of a sample arose. `judge` takes any of these, and knows none by name."""
