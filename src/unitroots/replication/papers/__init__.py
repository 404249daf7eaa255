"""For each work: which statistic, on which data or process, with which conventions."""
