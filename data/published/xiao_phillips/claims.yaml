most_series:
  place: Section 4.1
  claim: A unit root is not rejected for most of the Nelson-Plosser series, whatever the detrending.
  rules:
    - {cells: {table: "2", column: ADF *}, what: OLS test, rejects: false, need: most}
    - {cells: {table: "[34]", column: ADF *}, what: quasi-differenced test, rejects: false, need: most}
unemployment:
  place: Section 4.1
  claim: Every test rejects a unit root in unemployment.
  rules:
    - {cells: {table: "[234]", row: Unemployment, column: ADF *}, rejects: true}
marginal_series:
  place: Section 4.1
  claim: For GNP per capita and industrial production, the OLS tests reject and the quasi-differenced
    tests do not.
  rules:
    - cells: {table: "2", row: &marginal [GNP per capita, Industrial production], column: ADF *}
      what: OLS test
      rejects: true
    - {cells: {table: "[34]", row: *marginal, column: ADF *}, what: quasi-differenced test, rejects: false}
no_other_series:
  place: Section 4.1 and Table 2
  claim: No test rejects a unit root in any series but unemployment, GNP per capita and industrial
    production.
  rules:
    - cells:
        table: "[234]"
        row: [CPI, GNP deflator, Money, Nominal *, Stock price, Velocity, Employment, Interest rate, Real *]
        column: ADF *
      rejects: false
t_test_agrees:
  place: Section 4.1
  claim: The t test leads to much the same decisions as the coefficient test.
  rules:
    - cells: {table: "[234]", column: ADF t}
      what: t test
      decides_as: {ADF t: ADF alpha}
      need: most
ols_size:
  place: Section 4.1 and Table 1
  claim: The OLS row of Table 1 gives 5% critical values for the tests of Table 2.
  caveat: They are critical values for a regression without lags. The authors' tests choose lags,
    and reject somewhat more often than 5% of the time.
  rules:
    - {cells: {table: size, row: N=100 *, column: percent rejected}, what: size in percent, reads: the nominal size}
composite:
  place: Section 4.2
  claim: No test rejects a unit root in the composite stock index.
  rules:
    - {cells: {table: "[567]", row: Composite, column: ADF *}, rejects: false}
sectors:
  place: Section 4.2
  claim: No test rejects a unit root in the indexes of capital goods and industrials.
  rules:
    - {cells: {table: "[567]", row: [Capital goods, Industrials], column: ADF *}, rejects: false}
consumer_goods:
  place: Section 4.2
  claim: No test rejects a unit root in the index of consumer goods.
  rules:
    - {cells: {table: "[567]", row: Consumer goods, column: ADF *}, rejects: false}
automobiles:
  place: Section 4.2
  claim: For automobile stocks the OLS tests reject, and the quasi-differenced tests do not.
  rules:
    - {cells: {table: "5", row: Automobiles, column: ADF *}, what: OLS test, rejects: true}
    - {cells: {table: "[67]", row: Automobiles, column: ADF *}, what: quasi-differenced test, rejects: false}
consumption:
  place: Section 4.3
  claim: No test rejects a unit root in postwar consumption.
  rules:
    - {cells: {table: &postwar ["9", "1?"], row: Real consumption, column: ADF *}, rejects: false}
gdp:
  place: Section 4.3
  claim: No test rejects a unit root in postwar GDP.
  rules:
    - {cells: {table: *postwar, row: Real GDP, column: ADF *}, rejects: false}
employment:
  place: Section 4.3
  claim: No test rejects a unit root in postwar employment.
  rules:
    - {cells: {table: *postwar, row: Employment, column: ADF *}, rejects: false}
investment_ols:
  place: Section 4.3
  claim: Both OLS tests reject a unit root in investment.
  rules:
    - {cells: {table: "9", row: Real investment, column: ADF *}, rejects: true}
investment_c20:
  place: Section 4.3
  claim: With c = -20 the coefficient test rejects a unit root in investment, and the t test does not.
  rules:
    - {cells: {table: "12", row: Real investment, column: ADF alpha}, what: coefficient test, rejects: true}
    - {cells: {table: "12", row: Real investment, column: ADF t}, what: t test, rejects: false}
investment_other_c:
  place: Section 4.3
  claim: With c = -10, -13.5 or -25, no test rejects a unit root in investment.
  otherwise: The coefficient test rejects in their own Table 11, and with c = -25, whose printed row repeats that of c = -10.
  rules:
    - {cells: {table: "1[013]", row: Real investment, column: ADF *}, rejects: false}
coefficient_power:
  place: Remark 2
  claim: In large samples the coefficient test is likely to have more power than the t test.
  caveat: That is so after OLS detrending. After quasi-differencing its power is lower, by up to one
    percentage point.
  rules:
    - cells: {table: local power, panel: ADF alpha, column: &distant ["c=-1*", "c=-2[025]*"]}
      what: gain in power, in points,
      minus: {ADF alpha: ADF t}
      reads: more
quasi_differencing:
  place: Section 3
  claim: Quasi-difference detrending gives more power than OLS detrending against local alternatives.
  rules:
    - cells: {table: local power, row: Quasi-differences, column: *distant}
      what: gain in power, in points,
      minus: {Quasi-differences: OLS}
      reads: more
half_power:
  place: Section 4.1
  claim: With a linear trend, local power is about one half at c = -13.5.
  rules:
    - cells: {table: local power, row: Quasi-differences, column: c=-13.5}
      what: power in percent
      above: 45
      below: 55
arma_errors:
  place: Remark 1
  claim: In large samples the corrected coefficient test has the right size under ARMA errors.
  rules:
    - {cells: {table: arma errors, column: "n=1000 | ADF alpha"}, what: size in percent, reads: the nominal size}
uncorrected:
  place: Theorem 1
  claim: Without the correction, the size depends on the errors however large the sample.
  rules:
    - cells: {table: arma errors, row: ["AR 0.5*", MA 0.5], column: &uncorrected "n=1000 | uncorrected"}
      what: size with positive correlation, in percent,
      reads: too seldom
    - {cells: {table: arma errors, row: "* -0.5", column: *uncorrected}, what: size with negative correlation, reads: too often}
divergence:
  place: Theorem 2 and remark 2
  claim: Under stationarity the coefficient statistic diverges at the rate n, and the t statistic more slowly.
  rules:
    - cells: {table: divergence, row: ADF alpha / n, column: n=3200}
      what: ratio of the scaled coefficient statistic at n = 3,200 to that at n = 400
      over: {n=3200: n=400}
      reads: very near
    - {cells: {table: divergence, row: ADF t / n, column: n=3200}, what: same ratio for t, over: {n=3200: n=400}, reads: far smaller}
