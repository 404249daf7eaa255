trend_shifts_left:
  place: Section 3.2.2B
  claim: With a linear trend the null distribution of the CUSUM tests lies to the left of that with an
    intercept.
  rules:
    - {cells: {table: "3.2.1", column: "*k=1"}, what: shift of the quantile, minus: {k=1: k=0}, reads: less}
spurious_regression:
  place: Section 3.2.1
  claim: Under a unit root the estimates of a regression do not converge, so the CUSUM statistic
    grows with T. Under stationarity it does not.
  rules:
    - cells: {table: spurious regression, row: Random walk, column: T=900}
      what: ratio of T = 900 to T = 100 for a walk
      over: {T=900: T=100}
      reads: far larger
    - cells: {table: spurious regression, panel: CU, row: White noise, column: T=900}
      what: same ratio of the CUSUM for white noise
      over: {T=900: T=100}
      reads: very near
white_noise_size:
  place: Section 3.2.2C
  claim: For white noise, both CUSUM tests have about their nominal size.
  rules:
    - cells: {table: &cusum "3.2.[23]", row: "theta=0 | *", column: "rho=0 | 5%"}
      <<: &nominal {what: size in percent, reads: the nominal size}
newey_west_overrejects:
  place: Section 3.2.2C
  claim: With the Newey-West estimator, the CUSUM tests reject more and more often as rho rises.
  rules:
    - cells: {table: *cusum, row: "*m=[1-9]*", column: ["rho=0.* | 5%"]}
      what: rise from one rho to the next, in points,
      minus: {rho=0.8: rho=0, rho=0.9: rho=0.8, rho=0.95: rho=0.9}
      reads: more
qs_underrejects:
  place: Section 3.2.2C
  claim: For a high rho, the CUSUM tests reject too seldom with the QS estimator.
  caveat: With a negative moving average they reject far too often.
  rules:
    - {cells: {table: *cusum, row: "*QS", column: "rho=0.* | 5%"}, what: size in percent, reads: too seldom}
cusum_power:
  place: Section 3.2.2C
  claim: Against a unit root the CUSUM tests have good power with the Newey-West estimator, and very
    poor power with QS.
  rules:
    - cells: {table: *cusum, row: "*m=[1-9]*", column: &unit_root "rho=1 | 5%"}
      what: power with Newey-West, in percent,
      reads: good power
    - {cells: {table: *cusum, row: "*QS", column: *unit_root}, what: "power with QS", reads: almost no power}
cusum_size:
  place: Section 3.5
  claim: The CUSUM tests have reasonable sizes.
  otherwise: On persistent stationary series they reject far more often than 5% of the time.
  rules:
    - {cells: {table: *cusum, row: &estimated ["*m=[1-9]*", "*QS"], column: "rho=0* | 5%"}, <<: *nominal}
trimming:
  place: Section 3.2.3B
  claim: The critical values of the fluctuation test are far larger without trimming, and the two norms
    then nearly coincide.
  rules:
    - cells: {table: "3.2.4", row: "9*", column: "tau=0 | *"}
      what: ratio to the trimmed value
      over: {tau=0: tau=0.15}
      reads: far larger
    - cells: {table: "3.2.4", row: "9*", column: "tau=0 | max norm"}
      what: ratio of the norms
      over: {max norm: Euclidean norm}
      reads: very near
adaptive_when_stationary:
  place: Section 3.3.3
  claim: For rho of 0 and 0.8 the adaptive estimate is very near the ordinary one.
  rules:
    - cells: {table: "3.3.1", row: [rho=0, rho=0.8], column: "*Adap"}
      what: ratio of the means
      over: {Adap: NW}
      reads: very near
weight_near_one:
  place: Section 3.3.3
  claim: Under a unit root the adaptive weight is very near one.
  caveat: With a negative moving average it is far below one.
  rules:
    - {cells: {table: "3.3.2", row: rho=1, column: "*weight"}, what: mean weight, reads: very near}
adaptive_stays_finite:
  place: Section 3.3.3
  claim: Under a unit root the Newey-West estimate explodes, and the adaptive one does not.
  rules:
    - cells: {table: "3.3.1", panel: "[A-E]", row: rho=1, column: "*Adap"}
      what: ratio of the adaptive mean to the plain one
      over: {Adap: NW}
      reads: far smaller
near_unit_root_underestimate:
  place: Section 3.3.3
  claim: At rho = 0.95 the Newey-West estimate is too low, and the adaptive one is lower still.
  rules:
    - cells: {table: "3.3.1", panel: "[A-E]", row: rho=0.95, column: "*NW"}
      what: ratio of the plain mean to the truth
      over: {NW: sigma^2}
      reads: smaller
    - cells: {table: "3.3.1", panel: "[A-E]", row: rho=0.95, column: "*Adap"}
      what: ratio of the adaptive mean to the plain one
      over: {Adap: NW}
      reads: smaller
park_size:
  place: Section 3.4.1B
  claim: Near a unit root Park's test rejects far too often with either Newey-West estimator, and much
    less often with the true long-run variance.
  rules:
    - cells: {table: "3.4.[12]", row: "*m=[1-9]*", column: "rho=0.95 | 5%"}
      what: size with an estimate, in percent,
      reads: too often
    - cells: {table: "3.4.1", row: "*m=inf", column: "rho=0.95 | 5%"}
      what: change with the true variance in place of 12 lags, in points,
      minus: {m=inf: m=12}
      reads: much less
park_power:
  place: Section 3.4.1B
  claim: The adaptive estimator gives Park's test much more power.
  rules:
    - cells: {table: "3.4.2", row: *estimated, column: *unit_root}
      minus: {"3.4.2": "3.4.1"}
      <<: &gain {what: "gain in power, in points,", reads: much more}
adaptive_cusum_power:
  place: Section 3.4.2
  claim: The adaptive estimator gives the CUSUM tests much more power.
  rules:
    - cells: {table: "3.4.[34]", row: *estimated, column: *unit_root}
      minus: {"3.4.3": "3.2.2", "3.4.4": "3.2.3"}
      <<: *gain
adaptive_fluctuation_power:
  place: Section 3.5
  claim: The adaptive estimator gives the fluctuation test much more power.
  rules:
    - cells: {table: adaptive fluctuation, row: "*adaptive", column: rho=1}
      minus: {adaptive: plain}
      <<: *gain
adjusted_power:
  place: Section 3.5
  claim: The adaptive estimator raises the power itself, and does not merely raise the size.
  rules:
    - cells: {table: adjusted power, column: "*adaptive"}
      what: gain in power at the same true size, in points,
      minus: {adaptive: plain}
      reads: more
autocorrelation_test:
  place: Section 2.5.3
  claim: As its lag grows, the size of Bierens' autocorrelation test ceases to depend on the errors.
  rules:
    - {cells: {table: bierens, panel: autocorrelation, row: p=8, column: "rho=1 | *"}, <<: *nominal}
cauchy_size:
  place: Sections 4.2.4 and 4.3.3
  claim: The Cauchy tests have about their nominal size, unless one autoregressive root is near one
    or both are high.
  rules:
    - cells:
        table: &cauchy ["4.2.1", "4.3.1"]
        row: "phi=0,*"
        column: ["rho=0 | 5%", "rho=0.[89] | 5%"]
      <<: *nominal
cauchy_random_walk:
  place: Section 4.2.4
  claim: The first Cauchy test has almost no power against a random walk.
  otherwise: Its power is low, but grows with the sample to several times its size.
  rules:
    - {cells: {table: "4.2.1", row: &walks "phi=0, theta=0 | *", column: *unit_root}, what: power in percent, reads: almost no power}
c2_random_walk:
  place: Section 4.3.3
  claim: The second Cauchy test has low power against a random walk.
  rules:
    - {cells: {table: "4.3.1", row: *walks, column: *unit_root}, what: power in percent, reads: low power}
cauchy_arima:
  place: Section 4.2.4
  claim: The Cauchy tests have good power against unit roots with persistent changes.
  rules:
    - {cells: {table: *cauchy, row: "phi=0.*", column: *unit_root}, what: power in percent, reads: good power}
cauchy_consistent:
  place: Theorem 4.2.5
  claim: The power of the first Cauchy test grows with T.
  rules:
    - cells: {table: "4.2.1", row: "*| T=[35]00", column: *unit_root}
      what: gain from one T to the next, in points,
      minus: {T=500: T=300, T=300: T=100}
      reads: more
like_bierens:
  place: Section 4.2.4
  claim: With a linear trend the Cauchy test behaves much as Bierens' does without one.
  rules:
    - cells: {table: bierens, panel: Cauchy, row: linear trend}
      minus: {linear trend: intercept}
      <<: &similar {what: "difference in rejections, in points,", reads: similar}
added_terms:
  place: Section 4.2.4
  claim: Adding t^3 or t^5 in place of t^2 gives similar results.
  rules:
    - cells: {table: added terms, row: "*power [35]"}
      minus: {power 3: power 2, power 5: power 2}
      <<: *similar
filter:
  place: Section 4.2.4
  claim: The filter 1 - 0.5B always lowers the quasi-nuisance parameters.
  rules:
    - {cells: {table: "4.2.2", column: "*theta=0.5"}, what: change, minus: {theta=0.5: theta=0}, reads: less, need: all}
filter_size:
  place: Section 4.2.4
  claim: For persistent stationary series the filter lessens the size distortion.
  rules:
    - cells: {table: "4.2.1", row: &filtered "phi=0.*, theta=0.5 | *", column: "rho=0.* | 5%"}
      what: change in size, in points,
      minus: &filter
        phi=0.8, theta=0.5: phi=0.8, theta=0
        phi=0.9, theta=0.5: phi=0.9, theta=0
        phi=0.95, theta=0.5: phi=0.95, theta=0
      reads: less
filter_power:
  place: Section 4.2.4
  claim: Against unit roots with persistent changes, the filter does not affect the power.
  caveat: It always costs some power, and a lot in short samples.
  rules:
    - {cells: {table: "4.2.1", row: *filtered, column: *unit_root}, minus: *filter, <<: *similar}
c2_like_c1:
  place: Section 4.3.3
  claim: The second Cauchy test behaves much as the first does.
  rules:
    - {cells: {table: "4.3.1", column: "* 5%"}, minus: {"4.3.1": "4.2.1"}, <<: *similar}
poor_approximation:
  place: Section 4.3.3 and Table 4.3.3
  claim: With 100 observations, the asymptotic value is a poor approximation to the variance of the
    trend's coefficients.
  rules:
    - cells: {table: "4.3.3", panel: B, column: "rho=0*"}
      what: ratio of the variance to its limit, the long-run variance,
      over: {B: limit}
      reads: a poor approximation
t_version:
  place: Section 4.3.3
  claim: The t version rejects a unit-root process more often than the Cauchy test.
  rules:
    - cells: {table: "4.3.4", column: *unit_root}
      what: gain in power, in points,
      minus: {"4.3.4": "4.3.1"}
      reads: more
seasonal_roots:
  place: Section 4.4
  claim: The Cauchy tests also have power against seasonal, complex unit roots.
  otherwise: They almost never reject such a series, unless it has a root at one as well.
  rules:
    - cells: {table: seasonal roots, row: "1 + B^2 *"}
      what: percent rejected by a 5% test
      reads: some power
newey_west_too_low:
  place: Section 5.2.1
  claim: For persistent series the Newey-West estimate falls far short of the long-run variance.
  rules:
    - cells: {table: "5.2.1", row: ["*m=2", "*m=8", "*m=16"], column: "rho=0.9*"}
      what: ratio of its mean to the truth
      over: {m=2: m=inf, m=8: m=inf, m=16: m=inf}
      reads: far smaller
z_size:
  place: Section 5.2.2
  claim: The Phillips-Perron test has about its nominal size, except at theta = 0.5, where it rejects
    too often.
  rules:
    - {cells: {table: "5.2.2", row: ["theta=0 | *", "theta=-0.5 | *"], column: *unit_root}, <<: *nominal}
    - {cells: {table: "5.2.2", row: "theta=0.5 | *", column: *unit_root}, what: size at theta = 0.5, reads: too often}
z_power:
  place: Section 5.2.2
  claim: The Phillips-Perron test has fairly good power.
  rules:
    - {cells: {table: "5.2.2", column: "rho=0* | 5%"}, what: power in percent, reads: good power}
starting_value:
  place: Section 5.3.2
  claim: Without an intercept the size of the Q test depends on the starting value, and that of
    Phillips' test does not.
  rules:
    - cells: {table: section 5.3.2, row: "Q | random start", column: "5%"}
      what: size of Q with a random start, in percent,
      reads: too often
    - {cells: {table: section 5.3.2, row: ["Z | *", "Q | start at zero"], column: "5%"}, <<: *nominal}
q_size:
  place: Section 5.3.2
  claim: The Q test has about its nominal size, except at theta = 0.5.
  rules:
    - {cells: {table: "5.3.2", row: [theta=0, theta=-0.5], column: *unit_root}, <<: *nominal}
q_size_in_summary:
  place: Section 5.5
  claim: The Q test has about its nominal size.
  caveat: With a negative moving average it rejects far too often, as he says elsewhere.
  rules:
    - {cells: {table: "5.3.2", column: *unit_root}, <<: *nominal}
q_no_power:
  place: Section 5.3.2
  claim: With an intercept or a trend, the Q test has no power for rho of 0.9 or more.
  otherwise: That is so in only half of his designs. With a negative moving average, where its size is
    wrong too, it nearly always rejects.
  rules:
    - {cells: {table: "5.3.2", panel: "[BC]", column: "rho=0.9* | 5%"}, what: power in percent, reads: almost no power}
q_below_z:
  place: Section 5.5
  claim: The Q test has much less power than the Phillips-Perron test.
  rules:
    - cells: {table: "5.2.2", row: "* | m=4", column: "rho=0* | 5%"}
      what: gain of Phillips-Perron with four lags, in points,
      minus: {"5.2.2": "5.3.2", m=4: ""}
      reads: much more
improved_q_power:
  place: Section 5.4.2
  claim: The improved Q test has far more power than Q.
  rules:
    - {cells: {table: "5.4.2", column: "rho=0* | 5%"}, minus: {"5.4.2": "5.3.2"}, <<: *gain}
improved_q_size:
  place: Section 5.4.2
  claim: The improved Q test gains its power at the cost of only slightly more size distortion.
  caveat: With a negative moving average the size rises by much more.
  rules:
    - cells: {table: "5.4.2", column: *unit_root}
      what: rise in size, in points,
      minus: {"5.4.2": "5.3.2"}
      reads: at most slightly more
strong_evidence:
  place: Section 6.3
  claim: The traditional tests give strong evidence against a unit root in industrial production and
    unemployment.
  rules:
    - {cells: {table: "6.3.1", row: [IP, UNEMP]}, reads: strong evidence}
some_evidence:
  place: Section 6.3
  claim: The traditional tests give some evidence against a unit root in real GNP, GNP per capita and employment.
  rules:
    - {cells: {table: "6.3.1", row: [RGNP, PCRGNP, EMP]}, reads: some evidence}
no_evidence:
  place: Section 6.3
  claim: The traditional tests give no evidence against a unit root in his ten other series.
  otherwise: A few of the coefficient tests reject at 10%, above all for money and wages.
  rules:
    - cells:
        table: "6.3.1"
        row: &others [GNP, GNPDEF, CPI, WAGE, RWAGE, MONEY, VEL, BOND, SP500, QRGDP]
      reads: no evidence
not_trend_stationary:
  place: Section 6.3
  claim: The CUSUM and fluctuation tests give strong evidence against trend stationarity for those ten series.
  rules:
    - {cells: {table: "6.3.2", row: *others, column: &ours [CU, RS, FL1]}, reads: strong evidence}
trend_stationary:
  place: Section 6.3
  claim: The CUSUM and fluctuation tests give no evidence against trend stationarity for real GNP, GNP
    per capita, industrial production, employment or unemployment.
  rules:
    - {cells: {table: "6.3.2", row: [RGNP, PCRGNP, IP, EMP, UNEMP], column: *ours}, reads: no evidence}
q_rejects_nothing:
  place: Section 6.3
  claim: The Q test rejects a unit root in no series.
  rules:
    - {cells: {table: "6.3.2", column: Q}, rejects: false}
cauchy_strong:
  place: Section 6.3
  claim: The Cauchy tests strongly reject trend stationarity for nominal GNP, consumer prices and
    velocity, with or without the filter.
  otherwise: They reject at 5%, but not in every case at 1%.
  rules:
    - {cells: {table: "6.3.3", row: [GNP, CPI, VEL], column: "no filter *"}, reads: strong evidence}
    - {cells: {table: "6.3.3", row: [GNP, CPI, VEL], column: "filter *"}, what: filtered statistic, reads: strong evidence}
cauchy_marginal:
  place: Section 6.3
  claim: The Cauchy tests reject trend stationarity marginally for the GNP deflator and stock
    prices, and after the filter for stock prices alone.
  rules:
    - {cells: {table: "6.3.3", row: [GNPDEF, SP500], column: "no filter *"}, reads: some evidence}
    - {cells: {table: "6.3.3", row: SP500, column: "filter *"}, what: filtered statistic, reads: some evidence}
    - {cells: {table: "6.3.3", row: GNPDEF, column: "filter *"}, what: filtered statistic for the deflator, reads: no evidence}
breaking_trend:
  place: Section 6.4
  claim: Stationarity around a trend with one break is rejected only for consumer prices in the
    extended sample.
  rules:
    - {cells: {table: "6.4.1", panel: B, row: CPI, column: mCU}, what: mCU of the extended CPI, rejects: true}
    - {cells: {table: "6.4.1", panel: A, row: "[A-Z]*", column: mCU}, what: mCU of an original series, rejects: false}
    - {cells: {table: "6.4.1", panel: B, row: "[ABD-Z]*", column: mCU}, what: mCU of another extended series, rejects: false}
breaking_trend_evidence:
  place: Sections 6.4 and 6.5
  claim: That the test with a break so seldom rejects is very strong evidence for breaking trends, and
    against unit roots.
  otherwise: The test almost never rejects a random walk either, so his results are what unit roots
    would give. They are evidence neither for breaking trends nor for unit roots.
  rules:
    - {cells: {table: breaking trend, row: "Power | *"}, what: "power against a unit root, in percent,", reads: good power}
perron_dates:
  place: Section 6.4
  claim: The chosen breaks broadly agree with Perron's.
  rules:
    - cells: {table: "6.4.2", column: "original | Perron"}
      what: gap between the break fractions, whose grid has steps of 0.1,
      minus: {Perron: CUSUM}
      above: -0.1
      below: 0.1
      need: most
