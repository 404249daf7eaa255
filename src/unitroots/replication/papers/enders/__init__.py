"""Enders (1995), Applied Econometric Time Series, chapter 4."""
