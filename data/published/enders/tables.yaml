short: Enders (1995)
citation: >-
  Walter Enders (1995), Applied Econometric Time Series, Wiley, chapter 4 (an excerpt without a
  title page, identified from its content).
conventions:
  - text: Both phi statistics of the GDP example take equation 4.39 as the restricted regression. It
      keeps the lagged level, so neither imposes a unit root. His phi1 has one restriction and is
      the square of the intercept's t-value. The table shows Dickey and Fuller's statistics beside his.
    cells: [{table: GDP example, panel: arithmetic}]
    mistake: true
  - text: The critical values of Table 4.1 for the drift and the trend are one-sided. With a trend,
      the drift's t-value is that of a regression with time centred.
    cells: [{table: "4.1", row: "*t of *"}]
  - text: In Table A, which is Fuller's, T is the length of the series.
    cells: [{table: A, row: "T=[0-9]*"}, {table: "4.1", row: "*tau"}]
  - text: His GDP is the vintage of February 1992, with its last quarter as revised in April.
    cells: [{table: GDP correlogram}, {table: GDP example, panel: [ARIMA, "4.3?"]}]
  - text: His units are 943.7 times the vintage's billions of dollars, perhaps millions at the prices
      of 1985. The factor is fitted, and matters for the intercepts and for equation 4.39.
    fitted: 1
    cells: [{table: GDP example, panel: "4.3[78]", row: constant}, {table: GDP example, panel: "4.39"}]
left_out:
  - The critical values that the text quotes from Tables A and 4.1 are audited there. Here they are
    used to decide whether the tests reject.
  - The estimates of equations 4.3 and 4.4 come from series simulated for the book, so only the
    arithmetic on them is audited. The scan lost most standard errors of the production example.
tables:
  A:
    title: Distribution of the Dickey-Fuller t statistics
    method: >-
      Quantiles for Gaussian random walks that start at zero. The limit, and the row labelled T =
      300, come from a response surface in 1/T and 1/T^2.
    replications: 50000
    assumed: true
    panels: {n: No constant or time, c: Constant, ct: Constant and time}
  "4.1":
    title: Summary of the Dickey-Fuller tests
    method: >-
      Critical values for a Gaussian random walk of 100 steps. Those of the drift and the trend
      are one-sided, and time is centred (recovered).
    replications: 50000
    assumed: true
    unordered: [{row: ["*t of *", "*phi?"]}]
    textbook: Two-sided critical values, which a test of a zero drift or trend needs.
  response surface:
    title: MacKinnon's response surface
    method: >-
      Our own weighted fit of beta0 + beta1/T + beta2/T^2 to simulated quantiles. The second panel
      has the values of that fit.
    replications: 1000000
    assumed: true
    unordered: [{row: "beta[12]"}]
    panels: {coefficients: Coefficients, critical values: Implied critical values}
  section 2:
    title: Two first-order regressions
    method: >-
      Arithmetic on the estimates that he prints. The series behind them were simulated for the book.
    panels: {"4.3": Equation 4.3, "4.4": Equation 4.4}
    critical: [{panel: "4.3", row: t, below: -1.95}, {row: t, below: -2.89}]
  production example:
    title: Dickey and Fuller's production index
    method: >-
      The regressions are on the log of the quarterly index; the arithmetic starts from his printed
      sums of squares. The scan runs two terms of 4.15 together, so gamma is taken from the text.
    replications: 50000
    assumed: true
    panels:
      "4.15": Equation 4.15
      "4.16": Equation 4.16
      "4.17": Equation 4.17
      arithmetic: Arithmetic from the printed estimates
      critical values: Critical values for 100 observations
    critical: [{row: phi2, above: 4.88}, {row: phi3, above: 6.49}, {row: tau, below: -3.45}]
  GDP correlogram:
    title: Autocorrelations of GDP growth
    method: >-
      Autocorrelations of the log change in GDP from 1960 to 1991. The partial ones follow by the
      Durbin-Levinson recursion.
  GDP example:
    title: GDP and unit roots
    method: >-
      An ARIMA(0,1,2) by conditional least squares, and three ADF regressions with two lags. The
      phi statistics follow his arithmetic, from his printed sums of squares.
    textbook: >-
      Dickey and Fuller's phi statistics on our GDP series, whose restricted regressions leave the
      lagged level out.
    panels:
      ARIMA: ARIMA(0,1,2)
      "4.37": Equation 4.37
      "4.38": Equation 4.38
      "4.39": Equation 4.39
      arithmetic: Arithmetic from the printed sums of squares
    critical:
      - {panel: "4.37", row: gamma, column: t, below: -3.45}
      - {panel: "4.38", row: gamma, column: t, below: -2.89}
      - {panel: "4.39", row: gamma, column: t, below: -1.95}
      - {panel: "4.37", row: trend, column: t, outside: 2.79}
      - {panel: "4.37", row: constant, column: t, outside: 3.11}
      - {panel: "4.38", row: constant, column: t, outside: 2.54}
      - {row: phi3, above: 6.49}
      - {row: phi1, above: 4.71}
demonstrations:
  deterministic terms:
    place: Determination of the deterministic regressors
    title: Too many deterministic terms, or too few
    method: >-
      Percent of rejections by the Dickey-Fuller t test at its asymptotic 5% critical value, by the
      terms in the regression. The stationary series have a root of 0.9 and the mean given, the
      trend a slope of 0.1, and the random walk a drift of 0.5, with innovations of unit variance.
  four steps:
    place: Figure 4.7
    title: The four-step procedure on his GDP
    method: >-
      Each null hypothesis of the procedure, with two lags and the critical values of Table 4.1. The
      t-value of each term decides which step comes next. The phi statistics are Dickey and
      Fuller's, not his.
  residuals:
    place: GDP and unit roots
    title: The residuals of his ARIMA(0,1,2)
    method: Ljung and Box's test, with two degrees of freedom taken off for the MA terms.
  models:
    place: GDP and unit roots
    title: His ARIMA(0,1,2) beside the three regressions
    method: The criteria of Akaike and Schwarz on the same 125 quarters. The smallest value is the
      best.
    decimals: 1
