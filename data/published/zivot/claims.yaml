spurious_cycles:
  place: Why do we care?
  claim: Detrending a difference-stationary series can create cycles that are not there.
  rules:
    - cells: {table: spurious cycles, column: lag/T=0.3}
      what: mean autocorrelation at 0.3 T
      reads: less
    - cells: {table: spurious cycles, column: lag/T=0.8}
      what: mean autocorrelation at 0.8 T
      reads: more
over_differencing:
  place: Why do we care?
  claim: Differencing a trend-stationary series can make it negatively autocorrelated.
  rules:
    - {cells: {table: over differencing, row: "rho=0*", column: lag=1}, what: first autocorrelation, reads: less}
trend_in_the_regression:
  place: Why do we care?
  claim: A regression between trend-stationary series is corrected by including a trend.
  rules:
    - cells: {table: spurious regression, row: Trend stationary * trend, column: "*significant"}
      what: percent of significant slopes
      reads: the nominal size
spurious_regression:
  place: Why do we care?
  claim: A regression between the levels of unrelated difference-stationary series is spurious.
  rules:
    - cells: {table: spurious regression, row: "Random walks | levels", column: "*significant"}
      what: percent of significant slopes
      reads: too often
superconsistency:
  place: Distribution theory
  claim: Under a unit root the estimate of the root converges at the rate T.
  rules:
    - cells: {table: superconsistency, column: T=1000}
      what: ratio of a quantile of T (phi - 1) at T = 1,000 to that at T = 100
      over: {T=1000: T=100}
      reads: very near
not_normal:
  place: Table 1
  claim: The Dickey-Fuller distribution lies to the left of the normal, whose 5% critical value
    rejects too often.
  rules:
    - {cells: {table: "1", row: DF}, what: shift of the quantile, minus: {DF: Normal}, reads: less}
    - {cells: {table: probabilities, row: DF}, what: percent below -1.645, above: 5}
constant:
  place: Table 2
  claim: A constant moves the distribution to the left.
  rules:
    - {cells: {table: "2", row: DF mu}, what: shift of the quantile, minus: {DF mu: DF}, reads: less}
trend:
  place: Table 3
  claim: A trend moves the distribution further to the left.
  rules:
    - {cells: {table: "3", row: DF tau}, what: shift of the quantile, minus: {DF tau: DF mu}, reads: less}
too_few_lags:
  place: Choosing the lag length
  claim: With too few lags, serial correlation in the errors biases the test.
  rules:
    - {cells: {table: lag length, panel: rates, row: Size*, column: [p=0, p=1]}, what: size in percent, reads: too often}
too_many_lags:
  place: Choosing the lag length
  claim: With too many lags the test loses power.
  rules:
    - cells: {table: lag length, panel: rates, row: Power*, column: [p=4, p=8, p=12]}
      what: change in power, in points,
      minus: {p=4: p=0, p=8: p=4, p=12: p=8}
      reads: less
err_towards_many:
  place: Choosing the lag length
  claim: It is better to include too many lags than too few.
  rules:
    - cells: {table: lag length, panel: costs, row: Size*}
      what: size added by too few lags, less the power lost by as many too many, in points,
      minus: {Size added by d lags too few: Power lost by d lags too many}
      reads: more
forecast_precision:
  place: Why do we care?
  claim: The trend of a difference-stationary series is forecast far less precisely than that of a
    trend-stationary one.
  rules:
    - cells: {table: trend forecasts, row: Difference stationary}
      what: ratio of the errors
      over: {Difference stationary: Trend stationary}
      reads: far larger
