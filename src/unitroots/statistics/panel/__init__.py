"""Statistics of a panel: arrays `(..., N, T)`, with NaN where a unit has no value."""
