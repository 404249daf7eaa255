"""Guo (1993), Testing for Stationarity, Trend Stationarity and Unit Root."""
