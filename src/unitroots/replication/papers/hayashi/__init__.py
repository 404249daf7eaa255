"""Hayashi (2000), Econometrics, chapter 9."""
