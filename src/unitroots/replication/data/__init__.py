"""The data sets of the five works, their downloads, and users' files."""
