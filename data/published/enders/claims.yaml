sample_size:
  place: Section 2
  claim: With a constant or a trend, the critical values fall in absolute value as the sample grows.
  rules:
    - cells: {table: A, panel: "c*", row: [T=50, T=100, T=inf], column: [1%, 5%, 10%]}
      what: rise from one sample size to the next
      minus: {T=50: T=25, T=100: T=50, T=inf: T=100}
      reads: more
wider_with_terms:
  place: Determination of the deterministic regressors
  claim: A drift, and then a trend, each move the critical values further from zero.
  rules:
    - cells: {table: A, panel: "c*", column: [1%, 5%, 10%]}
      what: shift
      minus: {ct: c, c: n}
      reads: less
production:
  place: Section 2, the example
  claim: For the production index, phi2 and tau reject at 5%, and phi3 does not.
  rules:
    - {cells: {table: production example, panel: from the data, row: [phi2, tau]}, rejects: true}
    - {cells: {table: production example, panel: from the data, row: phi3}, what: phi3 statistic, rejects: false}
needless_terms:
  place: Determination of the deterministic regressors
  claim: Each unnecessary deterministic term lowers the power.
  rules:
    - cells:
        table: deterministic terms
        row: ["* zero | constant", "* zero | trend"]
        column: [T=50, T=100, T=250]
      what: change in power, in points,
      minus: {trend: constant, constant: neither}
      reads: less
omitted_trend:
  place: Determination of the deterministic regressors
  claim: If a trend in the data is left out, the power goes to zero as the sample grows.
  rules:
    - cells: {table: deterministic terms, row: "* a trend | constant", column: T=500}
      what: power at T = 500, in percent,
      reads: almost no power
normal_with_drift:
  place: Determination of the deterministic regressors
  claim: If the random walk has a drift, the t statistic with a constant tends to the standard
    normal.
  rules:
    - cells: {table: deterministic terms, row: "*normal", column: T=500}
      what: percent below -1.645 at T = 500
      reads: the nominal size
    - cells: {table: deterministic terms, row: "*normal", column: T=500}
      what: change since T = 50, in points,
      minus: {T=500: T=50}
      reads: less
white_noise:
  place: GDP and unit roots
  claim: The residuals of the ARIMA(0,1,2) for GDP pass as white noise.
  rules:
    - {cells: {table: residuals, row: p-value}, what: Ljung-Box p-value, above: 0.05}
growth:
  place: GDP and unit roots
  claim: GDP grows by about 3% a year.
  rules:
    - cells: {table: GDP example, panel: ARIMA, row: constant, column: estimate}
      what: quarterly growth
      above: 0.00625
      below: 0.00875
gdp_unit_root:
  place: GDP and unit roots
  claim: A unit root in GDP is not rejected, with or without a trend.
  rules:
    - {cells: {table: GDP example, panel: "4.3[78]", row: gamma, column: t}, rejects: false}
no_trend:
  place: GDP and unit roots
  claim: Given a unit root the trend is not significant, and phi3 confirms it.
  rules:
    - {cells: {table: GDP example, panel: "4.37", row: trend, column: t}, what: t-value, rejects: false}
    - {cells: {table: four steps, row: "*(phi3)", column: statistic}, what: phi3 of Dickey and Fuller, below: 6.49}
corner:
  place: GDP and unit roots
  claim: The four-step procedure ends in the regression without a drift, whose root looks explosive.
  rules:
    - {cells: {table: four steps, row: Step 4 *, column: on the path}, what: indicator of reaching step 4, above: 0}
    - {cells: {table: four steps, row: Step 4 *, column: statistic}, what: t-value there, above: 3}
omitted_mean:
  place: Campbell and Perron's third result
  claim: If the mean is left out, the power falls as that mean gets larger, but still grows with the
    sample.
  rules:
    - cells: {table: deterministic terms, row: "* around [24] | neither"}
      what: change in power from one mean to the next, in points,
      minus: {Stationary around 4: Stationary around 2, Stationary around 2: Stationary around zero}
      reads: less
    - cells: {table: deterministic terms, row: "* around [24] | neither", column: [T=250, T=500]}
      what: gain from one T to the next
      minus: {T=500: T=250, T=250: T=100}
      reads: more
arima_best:
  place: GDP and unit roots
  claim: The ARIMA(0,1,2) does better than any of the three regressions.
  unstated: He does not say by which criterion. By those of Akaike and Schwarz, two of the three do
    slightly better.
  rules:
    - cells: {table: models, row: Equation *}
      what: criterion less that of the ARIMA
      minus: {Equation 4.37: &arima "ARIMA(0,1,2)", Equation 4.38: *arima, Equation 4.39: *arima}
      reads: more
      need: some
      each_row: true
