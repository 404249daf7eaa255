"""Tests of cointegration, for systems of shape (..., 1 + regressors, T) with y first."""
