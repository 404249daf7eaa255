spurious_detrending:
  place: Section 9.2
  claim: A linear trend fitted to a random walk without drift appears significant, however large the
    sample.
  rules:
    - cells: {table: spurious detrending, row: Percent *}
      what: percent of significant slopes
      reads: too often
    - cells: {table: spurious detrending, row: Mean absolute *, column: T=1000}
      what: ratio of the scaled slope at T = 1,000 to that at T = 100
      over: {T=1000: T=100}
      reads: very near
skewed_left:
  place: Section 9.3
  claim: Without an intercept both Dickey-Fuller distributions are skewed to the left.
  rules:
    - cells: {table: "9.[12]", panel: a, column: 5%}
      what: ratio of the 5% quantile to the 95% quantile
      over: {5%: 95%}
      below: -1
yen:
  place: Example 9.1
  claim: Neither test rejects a random walk in the yen.
  rules:
    - {cells: {table: example 9.1, row: ADF *}, rejects: false}
t_bill:
  place: Example 9.2
  claim: Neither test rejects a unit root in the T-bill rate.
  rules:
    - {cells: {table: example 9.2, row: ADF *}, rejects: false}
quarterly_gdp:
  place: Example 9.3
  claim: Neither test rejects a unit root in postwar quarterly GDP.
  rules:
    - {cells: {table: example 9.3, panel: quarterly, row: ADF *}, rejects: false}
annual_gdp:
  place: Example 9.3
  claim: Both tests reject a unit root in annual GDP since 1869.
  rules:
    - {cells: {table: example 9.3, panel: annual, row: ADF *}, rejects: true}
local_power:
  place: Section 9.5
  claim: Against any local alternative the coefficient test has more power than the t test.
  rules:
    - cells: {table: power ranking, panel: T=500, row: ADF alpha, column: &alternatives "c=-[1-9]*"}
      minus: {ADF alpha: ADF t}
      need: all
      <<: &gain {what: "gain in power, in points,", reads: more}
finite_power:
  place: Section 9.5
  claim: With the same lag rule, the ADF coefficient test generally has more power than the t test.
  rules:
    - cells: {table: power ranking, panel: T=100, row: ADF alpha, column: *alternatives}
      minus: {ADF alpha: ADF t}
      <<: *gain
gls_power:
  place: Section 9.5
  claim: ADF-GLS and the M test generally have much more power than either ADF test.
  rules:
    - cells: {table: power ranking, row: [ADF-GLS t, MZ alpha], column: *alternatives}
      what: gain over the coefficient test, in points,
      minus: {ADF-GLS t: ADF alpha, MZ alpha: ADF alpha}
      reads: much more
phillips_perron_size:
  place: Section 9.5
  claim: With an MA coefficient of -0.8, the Phillips-Perron tests reject a true unit root more than
    90% of the time even at T = 1,000.
  rules:
    - {cells: {table: moving average, row: PP *}, what: size in percent, above: 90}
size_ranking:
  place: Section 9.5
  claim: The M test generally has the least size distortion, then the ADF t test, and the ADF
    coefficient test has much more.
  otherwise: The ranking holds, but in half of our designs or more the last two are within ten
    percentage points.
  rules:
    - cells: {table: moving average, row: MZ alpha}
      what: size of the M test less that of ADF t, in points,
      minus: {MZ alpha: ADF t}
      reads: less
    - cells: {table: moving average, row: ADF alpha}
      what: size of the coefficient test less that of ADF t
      minus: {ADF alpha: ADF t}
      reads: much more
parity:
  place: Section 9.6
  claim: Over two centuries a random walk in the real exchange rate is rejected at 1%.
  rules:
    - {cells: {table: section 9.6, row: ADF t}, below: -3.43}
trend_costs_power:
  place: Monte Carlo exercise 1
  claim: Including a time trend in the regression lowers the power.
  rules:
    - cells: {table: Monte Carlo, row: power with trend}
      what: change in power
      minus: {power with trend: power with constant}
      reads: less
coefficient_size:
  place: Monte Carlo exercise 2
  claim: Under a negative moving average the t test has less size distortion than the coefficient
    test.
  rules:
    - cells: {table: Monte Carlo, row: size of ADF t}
      what: difference in size
      minus: {size of ADF t: size of ADF alpha}
      reads: less
short_samples:
  place: Empirical exercise (b) and (c)
  claim: On the years of floating rates alone, or those of the gold standard alone, the t test does
    not reject a random walk.
  rules:
    - {cells: {table: empirical exercise, panel: "[bc]", row: ADF t}, rejects: false}
stable:
  place: Empirical exercise (d)
  claim: The Chow test finds no change in the dynamics when floating began.
  rules:
    - {cells: {table: empirical exercise, row: Chow statistic}, rejects: false}
gold_standard_gls:
  place: Empirical exercise (e)
  claim: For the years of the gold standard, ADF-GLS does reject a unit root.
  rules:
    - {cells: {table: empirical exercise, row: ADF-GLS t}, rejects: true}
time_aggregation:
  place: Empirical exercise (f)
  claim: Averages of a random walk are not a random walk, since their changes are correlated.
  rules:
    - cells: {table: time aggregation, row: Its mean estimate, column: [n=2, n=4, n=12, n=52]}
      what: mean autocorrelation
      reads: more
units:
  place: Section 9.3
  claim: A change of units affects the test without an intercept, and never the test with one.
  rules:
    - {cells: {table: specification, row: "Decision* | no intercept"}, what: percent of changed decisions, above: 1}
    - {cells: {table: specification, row: "Decision* | intercept"}, what: same percent with an intercept, below: 0.001}
omitted_trend:
  place: Section 9.3
  claim: If the series has a trend and the regression omits it, the size is wrong even in large
    samples.
  rules:
    - {cells: {table: specification, row: "* | time left out", column: T=500}, what: size in percent, reads: too seldom}
    - {cells: {table: specification, row: "* | time included", column: T=500}, what: size with time, reads: the nominal size}
lag_coefficients:
  place: Section 9.4
  claim: The usual t test is valid for the coefficients of the lagged changes, even under a unit root.
  rules:
    - {cells: {table: specification, row: "* | lagged change"}, what: size in percent, reads: the nominal size}
span:
  place: Example 9.3
  claim: The span of the data matters more for power than their frequency.
  rules:
    - {cells: {table: span, row: 200 years}, minus: {200 years: 200 quarters}, <<: *gain}
gls_size:
  place: Empirical exercise (e)
  claim: The size distortion of ADF-GLS is only slightly greater than that of the ADF tests.
  rules:
    - cells: {table: moving average, row: ADF-GLS t}
      what: size less that of ADF t, in points,
      minus: {ADF-GLS t: ADF t}
      reads: at most slightly more
