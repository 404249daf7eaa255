short: Zivot (2013)
citation: Eric Zivot (2013), Econ 582 notes, Trend-Cycle Decompositions and Unit Root Tests.
conventions: []
left_out:
  - The remarks repeat -1.645 and -1.941 from Table 1, where they are audited.
tables:
  "1": &limits
    title: Normal and Dickey-Fuller quantiles
    method: >-
      The normal quantiles are exact. The others are intercepts of response surfaces in 1/T and 1/T^2.
    replications: 1000000
    assumed: true
  "2":
    <<: *limits
    title: The same, with a constant
  "3":
    <<: *limits
    title: The same, with a constant and a trend
  probabilities:
    <<: *limits
    title: Percent of each distribution below -1.645
    method: >-
      The share of simulated t statistics below the normal 5% critical value, at each sample size.
      The limit is the intercept of a response surface.
demonstrations:
  spurious regression:
    place: Why do we care?
    title: Spurious regression
    method: >-
      One series regressed on an independent one: the percent of t-values beyond 1.96, the mean R^2
      net of the deterministic terms, and the mean Durbin-Watson statistic. The trend-stationary
      series are white noise of unit variance around a linear trend of slope 0.1.
  spurious cycles:
    place: Why do we care?
    title: Spurious cycles from detrending a random walk
    method: >-
      Mean autocorrelations of the residuals of a Gaussian random walk on a linear trend. A random
      walk has no cycle; the length of the apparent one grows with the sample size.
    x: Lag, as a share of the sample
    y: Autocorrelation
  over differencing:
    place: Why do we care?
    title: Over-differencing
    method: >-
      Mean autocorrelations of the changes of an AR(1) around a trend, with T = 200. Differencing is
      appropriate only at rho = 1.
    x: Lag
    y: Autocorrelation
  superconsistency:
    place: Distribution theory
    title: The rate of convergence under a unit root
    method: Quantiles of T (phi - 1) for a Gaussian random walk, without deterministic terms.
  lag length:
    place: Choosing the lag length
    title: Too few lags, or too many
    method: >-
      Percent of rejections by the ADF t test with a constant and p lags, at the critical value
      -2.861 with T = 100. Four lags are enough to give the correct size.
    panels: {rates: Percent of rejections, costs: "What a mistake about four lags costs, in points"}
  lag rules:
    place: Choosing the lag length
    title: The sequential t rule and the modified AIC
    method: >-
      Percent of rejections by the ADF t test with a constant, at the critical value -2.861 with T =
      100 and up to 12 lags.
  trend forecasts:
    place: Why do we care?
    title: The precision of a forecast of the trend
    method: >-
      Mean absolute error h steps beyond 100 observations, for an AR(1) with a root of 0.5 around a
      linear trend and for a random walk with drift. Both have innovations of unit variance.
