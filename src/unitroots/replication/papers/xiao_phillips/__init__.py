"""Xiao and Phillips (1997), An ADF Coefficient Test for a Unit Root in ARMA Models."""
