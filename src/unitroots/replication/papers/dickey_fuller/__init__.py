"""The Dickey-Fuller distributions, which Hayashi, Enders and Zivot all print."""
