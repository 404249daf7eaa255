short: Hayashi (2000)
citation: Fumio Hayashi (2000), Econometrics, Princeton University Press, chapter 9.
conventions:
  - text: In Tables 9.1 and 9.2, which are Fuller's, T is the length of the series and the
      regression has T - 1 observations. In Hayashi's text the regression has T. The difference is
      visible at T = 25 and 50.
    cells: [{table: "9.[12]", row: "T=[0-9]*"}]
  - text: Example 9.1 speaks of logs, but its numbers come from the level of the exchange rate.
    cells: [{table: example 9.1}]
    mistake: true
  - text: The scan lost both Monte Carlo designs, so their parameters are fitted. His figures come from
      rho = 0.95 with y0 = 0 in the first, and from an MA coefficient of -0.8 in the changes in the
      second.
    fitted: 2
    cells: [{table: Monte Carlo}]
left_out:
  - The scan lost columns of Tables 9.1 and 9.2, and the fitted equations of examples 9.2 and 9.3
    and of exercise (a). What the text repeats of them is audited.
  - The critical values that the examples quote from Tables 9.1 and 9.2 are audited there. Here they
    are used to decide whether the tests reject.
  - The size of more than 90% of the Phillips-Perron tests (section 9.5) is a bound quoted from
    another work, so it is checked as a claim. So is exercise (f), whose formula the scan lost.
tables:
  "9.1": &fuller
    title: Critical values of the Dickey-Fuller coefficient test
    method: >-
      Quantiles for Gaussian random walks of T observations (recovered); the last row is the intercept of a response
      surface in 1/T and 1/T^2. Columns that the scan lost are left out.
    replications: 50000
    assumed: true
    textbook: T observations in the regression, as in Hayashi's text.
    panels: {a: (a) No intercept, b: (b) Intercept, c: (c) Intercept and trend}
  "9.2":
    <<: *fuller
    title: Critical values of the Dickey-Fuller t test
  example 9.1:
    title: Is the yen a random walk?
    method: >-
      A first-order autoregression with an intercept, on the weekly rate. The text speaks of logs;
      the numbers are those of levels (recovered).
    textbook: The log of the rate, as the text says.
    critical: &intercept [{row: ADF alpha, below: -14.1}, {row: ADF t, below: -2.86}]
  example 9.2:
    title: ADF on the T-bill rate
    method: >-
      The three lag rules are applied on a common sample, with an intercept. The final regression
      uses the lag length that BIC chooses, on the longest possible sample.
    critical: *intercept
  example 9.3:
    title: Does GDP have a unit root?
    method: >-
      The three lag rules are applied on a common sample of log GDP, with a trend. The final
      regression uses the lag length that BIC chooses, on the longest possible sample.
    panels: {quarterly: "Quarterly, 1947 to 1998", annual: "Annual, 1869 to 1997"}
    critical: [{row: ADF alpha, below: -21.7}, {row: ADF t, below: -3.41}]
  section 9.6:
    title: Purchasing power parity
    method: >-
      The dollar-sterling real exchange rate from 1791 to 1990, in logs. The regression has an
      intercept and the lag that BIC picks.
    critical: *intercept
  Monte Carlo:
    title: Power with and without a trend, and size under MA errors
    method: >-
      Rejection rates at the asymptotic 5% critical values with T = 100. The first process has rho =
      0.95, the second a unit root and an MA coefficient of -0.8 (both recovered).
    replications: 1000000
    assumed: true
    panels: {"1": Exercise 1, "2": Exercise 2}
  empirical exercise:
    title: Purchasing power parity by regime
    method: >-
      Dickey-Fuller tests with an intercept on each period of the real exchange rate. Part (d)
      adds the Chow test, and part (e) ADF-GLS with c = -7.
    panels:
      a: (a) 1791 to 1990
      b: (b) The float, 1974 to 1990
      c: (c) The gold standard, 1870 to 1913
      d: (d) Before the float, 1791 to 1974
      e: (e) ADF-GLS on the gold standard
    critical: [{row: ADF t, below: -2.86}, {row: ADF-GLS t, below: -1.95}, {row: Chow*, above: 5.99}]
  ADF-GLS:
    title: Limiting critical values with a trend
    method: >-
      The intercept of a response surface for DF-GLS with c = -13.5 and no lags. Hayashi quotes
      the values from Elliott, Rothenberg and Stock (1996).
    replications: 20000
    assumed: true
demonstrations:
  spurious detrending:
    place: Section 9.2
    title: Spurious detrending
    method: >-
      A linear trend fitted by OLS to a Gaussian random walk without drift. A slope is significant
      if its usual t-value is beyond 1.96.
  moving average:
    place: Section 9.5
    title: Size under a negative moving average
    method: >-
      Percent of rejections at the asymptotic 5% critical values, with an intercept, when the
      changes are e[t] - 0.8 e[t-1]. The lags are the integer part of k (T/100)^(1/4). MZ is on
      GLS-detrended data.
    x: T
    y: Percent rejected
  power ranking:
    place: Section 9.5
    title: Which test has more power
    method: >-
      Percent of rejections of rho = 1 + c/T with an intercept, at each test's own simulated 5%
      critical value. The series start at their mean, which favours GLS detrending.
    panels: {T=500: "T = 500, no lags", T=100: "T = 100, up to four lags by BIC"}
    x: c, where rho = 1 + c/T
    y: Percent rejected
  time aggregation:
    place: Empirical exercise (f)
    title: Time aggregation
    method: >-
      200 averages, each over n periods of a random walk. The first autocorrelation of their changes
      is (n^2 - 1) / (4 n^2 + 2). The test has an intercept, no lags and the asymptotic 5% critical
      value.
    decimals: 3
  specification:
    place: Sections 9.3 and 9.4
    title: Units, an omitted trend, and the lagged changes
    method: >-
      Percent of Gaussian random walks, with t tests at their asymptotic 5% critical values. A
      change of units adds 50 to the series, and the drift is 0.5.
  span:
    place: Example 9.3
    title: A longer span against a higher frequency
    method: >-
      Percent of rejections by the Dickey-Fuller t test with a trend, for an AR(1) that is observed
      each year or each quarter.
