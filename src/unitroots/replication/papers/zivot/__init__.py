"""Zivot (2013), Trend-Cycle Decompositions and Unit Root Tests."""
