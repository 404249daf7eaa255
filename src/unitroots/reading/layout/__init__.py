"""From a grid of cells to tables, and from a table of any shape to the cells of one series."""
