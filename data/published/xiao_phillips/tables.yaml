short: Xiao and Phillips (1997)
citation: >-
  Zhijie Xiao and Peter C. B. Phillips (1997), An ADF Coefficient Test for a Unit Root in ARMA
  Models of Unknown Order with Empirical Applications to the U.S. Economy, Cowles Foundation
  Discussion Paper 1161.
conventions:
  - text: The first observation is dropped. The series is detrended first, under OLS too, and the
      ADF regression has no deterministic terms. In the root 1 + c/n, n includes the dropped
      observation.
    cells: &applied [{table: ["[2-79]", "1?"]}]
  - text: BIC chooses from one to four lags, each on its own longest sample.
    cells: *applied
  - text: The coefficient statistic is scaled by the regression's degrees of freedom.
    cells: *applied
  - text: Stock prices and the postwar series are in levels, not logs. Investment is nonresidential
      fixed investment, and consumption is of nondurables.
    cells: [{table: ["[5679]", "1?"]}]
  - text: The quasi-differenced critical values are simulated with the same settings as the tests,
      including the choice of lags. The OLS rows are those of the plain Dickey-Fuller regression.
    cells: [{table: "[18]"}]
left_out:
  - The c = -13.5 at which local power is one half (section 4.1) is given as approximate, so it is
    checked as a claim.
  - Sample sizes and the numbers of stocks in the indexes describe the data, and are not results.
tables:
  "1": &critical_values
    title: 5% critical values, N = 100
    method: >-
      The 5% quantiles for Gaussian random walks, with the recovered settings, including the choice
      of lags. The OLS row is the Dickey-Fuller regression with a trend and no lags.
    replications: 15000
    textbook: No lags, no observation dropped, and the coefficient scaled by the number of
      observations.
  "2": &ols_100
    title: Extended Nelson-Plosser series, OLS detrending
    method: >-
      Drop the first observation, remove a linear trend, and run the ADF regression without
      deterministic terms. BIC picks one to four lags, and the coefficient statistic is scaled by
      the degrees of freedom (all recovered).
    textbook: >-
      The trend in the regression (under OLS), all observations, BIC on a common sample from no lags
      to Schwert's maximum, and the coefficient scaled by the number of observations.
    side_by_side: 2
    starred: true
    critical: [{column: ADF alpha, below: -20.7}, {column: ADF t, below: -3.45}]
  "3": &c10_100
    <<: *ols_100
    title: Extended Nelson-Plosser series, quasi-differencing with c = -10
    critical: [{column: ADF alpha, below: -18.71}, {column: ADF t, below: -3.02}]
  "4": &c13_100
    <<: *ols_100
    title: Extended Nelson-Plosser series, quasi-differencing with c = -13.5
    critical: [{column: ADF alpha, below: -19.47}, {column: ADF t, below: -3.09}]
  "5": &single
    <<: *ols_100
    title: S&P indexes, OLS detrending
    side_by_side: 1
  "6":
    <<: *c10_100
    title: S&P indexes, quasi-differencing with c = -10
    side_by_side: 1
  "7":
    <<: *c13_100
    title: S&P indexes, quasi-differencing with c = -13.5
    side_by_side: 1
  "8":
    <<: *critical_values
    title: 5% critical values, N = 200
  "9":
    <<: *single
    title: Postwar quarterly series, OLS detrending
    critical: [{column: ADF alpha, below: -21.20}, {column: ADF t, below: -3.44}]
  "10":
    <<: *single
    title: Postwar quarterly series, quasi-differencing with c = -10
    critical: [{column: ADF alpha, below: -17.00}, {column: ADF t, below: -2.88}]
  "11":
    <<: *single
    title: Postwar quarterly series, quasi-differencing with c = -13.5
    critical: [{column: ADF alpha, below: -17.60}, {column: ADF t, below: -2.92}]
  "12":
    <<: *single
    title: Postwar quarterly series, quasi-differencing with c = -20
    critical: [{column: ADF alpha, below: -18.43}, {column: ADF t, below: -2.99}]
  "13":
    <<: *single
    title: Postwar quarterly series, quasi-differencing with c = -25
    critical: [{column: ADF alpha, below: -19.03}, {column: ADF t, below: -3.05}]
demonstrations:
  local power:
    place: Sections 3 and 4.1
    title: Local power by the kind of detrending
    method: >-
      Percent of rejections of rho = 1 + c/T with T = 200, y0 = 0, a linear trend and no lags. Each
      5% test has its own simulated critical value. The quasi-differences use c = -13.5.
    x: c, where rho = 1 + c/T
    y: Percent rejected
  size:
    place: Tables 1 and 8
    title: The size of the OLS tests with their choice of lags
    method: >-
      Gaussian random walks, tested with the settings of Tables 2, 5 and 9, including the choice of
      lags. The authors' 5% critical values are those of a regression without lags.
  arma errors:
    place: Theorem 1 and remark 1
    title: Size under ARMA errors, with and without their correction
    method: >-
      Percent of rejections at 5% of a true unit root, with a trend and [4 (n/100)^(1/4)] lags. The
      uncorrected statistic is n times the coefficient.
  divergence:
    place: Theorem 2 and remark 2
    title: The rates of divergence under stationarity
    method: Mean statistics with a trend and one lag, for an AR(1) with a root of 0.5.
    decimals: 3
