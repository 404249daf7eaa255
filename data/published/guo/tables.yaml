short: Guo (1993)
citation: >-
  Guo (1993), Testing for Stationarity, Trend Stationarity and Unit Root, Ph.D. thesis, Southern
  Methodist University.
conventions:
  - text: The Newey-West weights are 1 - j/(m+1), although the text gives different ones.
    cells:
      - {table: ["3.2.[23]", "3.4.?", "5.2.?"], row: "*m=[1-9]*"}
      - {table: "3.3.1", panel: "[A-E]", column: ["*NW", "*Adap"]}
      - {table: "6.3.1", panel: B}
  - text: The adaptive weight is exp(-|sqrt(T) (1 - rho)|^4), with rho from the detrended series. He
      gives the form of the weight; we fitted the exponent of T and the outer exponent.
    fitted: 2
    cells:
      - {table: "3.4.[234]", row: ["*m=[1-9]*", "*QS"]}
      - {table: ["3.3.?", section 3.3.3], column: ["*Adap", "*weight"]}
      - {table: "6.3.2", column: [CU, RS, FL1]}
      - {table: "6.4.?", row: "[A-Z]*"}
  - text: QS is the quadratic spectral kernel with Andrews' AR(1) bandwidth and AR(1) prewhitening.
    cells: [{table: ["3.2.[23]", "3.4.?"], row: "*QS"}, {table: "3.3.1", panel: F, column: "*NW"}]
  - text: Simulated series start at zero and their first 20 observations are dropped, except in the
      unit-root columns of the Q test without an intercept.
    cells:
      - {table: ["3.2.[23]", "3.3.2", "3.4.?", "5.2.2", "5.3.2", "5.4.?"]}
      - {table: "3.3.1", column: ["*NW", "*Adap"]}
      - {table: section 5.3.2 on power, row: ["mean*", "percent*"]}
  - text: In Tables 3.3.1 and 3.3.2 the series are demeaned, but rho is estimated by regressing the
      raw series on its demeaned lag. This was the best of ten variants, and not the only one that
      nearly fits.
    cells: [{table: ["3.3.2", section 3.3.3]}, {table: "3.3.1", column: ["*NW", "*Adap"]}]
  - text: Chapter 4 drops more of the first observations. The number is fitted; 100 fits, as does
      any larger one.
    fitted: 1
    cells: [{table: ["4.2.1", "4.3.?"]}]
  - text: Park's test keeps a linear trend, adds a quadratic term, and takes the long-run variance from
      the residuals of that regression.
    cells: [{table: "3.4.[12]"}]
  - text: Trimming drops [tau T] dates at each end.
    cells:
      - {table: "3.2.[14]", column: "tau=0.15*"}
      - {table: "3.2.[56]", panel: B}
      - {table: critical values in the text, row: ["tau=0.15*", "*trend, trimming"]}
      - {table: "6.3.2", column: [CU, RS, FL1]}
      - {table: "6.4.?"}
  - text: The fluctuation test uses the lower Cholesky factor of the full-sample X'X, divides by the
      long-run standard deviation, and keeps the trend for unemployment. Table 3.2.4 simulates the
      limit formula 3.2.9 from t = 1, so its untrimmed columns are much larger than the critical
      values of the statistic itself.
    cells:
      - {table: "3.2.4"}
      - {table: critical values in the text, panel: "3.2.3"}
      - {table: "6.3.2", column: FL1}
  - text: In C1, C2 and the t version, the variance of the changes is the sample variance of the
      differenced residuals of the regression with the superfluous terms. C1 averages those
      residuals over the first [T/2] dates, and adds t^2 also where the trend is an intercept.
    cells: [{table: ["4.2.1", "4.3.[124]", "6.3.3"]}]
  - text: In Table 4.3.3, b1 to b3 are the coefficients of the constant, linear and quadratic terms,
      which the text calls b0 to b2.
    cells: [{table: "4.3.3"}]
  - text: The table headed t4 behaves as a t ratio with five degrees of freedom, with the mean square of
      five coefficients in both its denominator and its multiplier. This was the best of the
      variants tried, with two to six terms and several divisors; four terms reject too seldom.
    cells: [{table: "4.3.4"}]
    mistake: true
  - text: The Q statistic is computed after detrending and is scaled by T. It uses the residual
      variance, corrected for degrees of freedom, and the sum of all T squares. Table 5.3.1
      simulates its limit formula.
    cells:
      - {table: ["5.3.[12]", "5.4.?"]}
      - {table: section 5.3.2, row: "Q*"}
      - {table: critical values in the text, panel: "5.3.?"}
      - {table: "6.3.2", column: Q}
  - text: Table 5.3.3 is computed from 5% critical values with more digits than he prints. Each is
      fitted to the twelve cells that depend on it; they are -14.235 and -21.47 for Z, and -3.0553
      for Q with a trend.
    fitted: 3
    cells: [{table: "5.3.3", panel: "[BC]", column: "*Z"}, {table: "5.3.3", panel: C}]
  - text: In the annual rows of Table 6.4.1 the old regime is t < eta T, with eta a multiple of 0.1 in
      floating point. His own definition, t < [eta T], holds for the quarterly series alone.
    cells: [{table: "6.4.?", row: "[A-Z]*"}]
left_out:
  - Note 4 of Table 6.3.1 quotes twelve of Fuller's critical values, which are audited in the tables
    of Hayashi and Enders. Here they are used to check the stars.
  - The rates of section 5.3.2 are audited, but not the results for t^3, t^5, the adaptive
    fluctuation test and seasonal roots, which he describes without numbers. Those are checked as
    claims.
tables:
  section 2.3.2:
    title: Limits of the orthogonal polynomials
    method: >-
      The recursion 2.3.5, with integrals over the unit interval in place of its sums. He prints the
      fractions 1/2, 1/12, 1/15 and 3/20; their denominators are compared.
  "3.2.1":
    title: Asymptotic distribution of the CUSUM test
    method: >-
      Quantiles of the CUSUM of the OLS residuals of 500 observations of white noise, with the
      variance known. k is the order of the trend and tau the trimming.
    replications: 10000
  "3.2.2": &cusum_power
    title: Size and power of the CUSUM test with an intercept
    method: >-
      Percent of rejections at his critical values, for (1 - rho B) y = (1 - theta B) u and
      T = 300. The long-run variance is Newey-West with m lags, QS, or the true value (m = inf).
    replications: 1000
    panels: {A: A. The sup test, B: B. The range test}
  "3.2.3":
    <<: *cusum_power
    title: Size and power of the CUSUM test with a linear trend
  "3.2.4":
    title: Asymptotic distribution of the fluctuation test
    method: >-
      Quantiles of the limit formula 3.2.9, with sums over 500 Gaussian innovations in place of
      its integrals. Without trimming the first date dominates (recovered).
    replications: 10000
    textbook: The statistic itself, from the first subsample that identifies the trend.
  "3.2.5": &break_null
    title: Distribution of the CUSUM test with a shift in the mean
    method: >-
      Quantiles of the sup test around a trend that breaks at the fraction eta, for 500 observations
      of white noise with the variance known. mCU is the minimum over the nine break fractions.
    replications: 10000
    panels: {A: A. No trimming, B: B. Trimming of 0.15}
  "3.2.6":
    <<: *break_null
    title: Distribution of the CUSUM test with a shift in the intercept and the slope
  "3.3.1":
    title: Estimates of the long-run variance
    method: >-
      Means of the kernel estimate (NW) and its adaptive version, for demeaned series from
      (1 - rho B) y = (1 - theta B) u with T = 300. Under a unit root the prewhitened estimate has
      no finite mean, so the two bounds of panel F are a weak check.
    replications: 1000
    bound: 366720.70
    panels: {A: A. m = 2, B: B. m = 4, C: C. m = 8, D: D. m = 12, E: E. m = 16, F: F. Quadratic spectral}
  "3.3.2":
    title: The adaptive weight and the first-order coefficient
    method: >-
      Means over the replications of Table 3.3.1. The weight is exp(-|sqrt(T) (1 - rho)|^4)
      (recovered).
    replications: 1000
  section 3.3.3:
    title: The adaptive weight near a unit root
    method: Two means that the text quotes from Table 3.3.2.
    replications: 1000
  "3.4.1": &park
    title: Size and power of Park's chi-square test
    method: >-
      Percent of rejections at the chi-square(1) critical values, for the processes of Table 3.2.2.
      The trend is linear and the added term quadratic (recovered).
    replications: 1000
  "3.4.2":
    <<: *park
    title: Size and power of Park's chi-square test, adaptive estimator
  "3.4.3":
    <<: *cusum_power
    title: Size and power of the CUSUM test with an intercept, adaptive estimator
  "3.4.4":
    <<: *cusum_power
    title: Size and power of the CUSUM test with a linear trend, adaptive estimator
  "4.2.1": &cauchy
    title: Size and power of the Cauchy test C1
    method: >-
      Percent of two-sided rejections for (1 - phi B)(1 - rho B) y = (1 - theta B) e. The
      maintained trend is linear.
    replications: 1000
  "4.2.2":
    title: The quasi-nuisance parameters
    method: >-
      The long-run variance of an ARMA(1,1) process over its variance, and over the variance of
      its changes. Both are closed forms.
  "4.3.1":
    <<: *cauchy
    title: Size and power of the Cauchy test C2
  "4.3.2":
    title: The multiplier of C2
    method: >-
      Mean and variance of the multiplier in equation 4.2.8. The replications are those of Table
      4.3.1 with T = 100.
    replications: 1000
  "4.3.3":
    title: Coefficients of the orthonormal polynomials
    method: >-
      Mean and variance of the constant, linear and quadratic coefficients (recovered), over the
      replications of Table 4.3.1 with T = 100. A plus sign stands for at least 1000.
    replications: 1000
    bound: 1000
    panels: {A: A. Mean, B: B. Variance}
  "4.3.4":
    title: Size and power of the t test
    method: >-
      Percent of two-sided rejections for the processes of Table 4.2.1. Although headed t4, the
      table is that of five terms in the denominator and the t(5) critical values (recovered).
    replications: 1000
    textbook: Four terms in the denominator and the t(4) critical values, as the heading says.
  "5.2.1":
    title: The Newey-West estimator
    method: >-
      Means over the replications of Table 3.3.1. The row m = inf is the true long-run variance.
    replications: 1000
  "5.2.2":
    title: Size and power of the Phillips-Perron Z test
    method: >-
      Percent of rejections at Fuller's asymptotic critical values, for the processes of Table
      3.2.2. The scan has lost the last cell of the row theta = -0.5, m = 2 in panel A.
    replications: 1000
    panels: &trends {A: A. No intercept, B: B. Intercept, C: C. Linear trend}
  "5.3.1":
    title: Critical values of the Q test
    method: >-
      Quantiles of the limit formula of Theorem 5.3.1, for random walks of 1,000 steps. The smallest
      and largest values are compared with the expected extremes in his number of replications.
    replications: 10000
    side_by_side: 2
    panels: *trends
  "5.3.2": &q_power
    title: Size and power of the Q test
    method: >-
      Percent of rejections at the critical values of Table 5.3.1, for the processes of Table 3.2.2.
      In panel A the unit-root series start at zero with nothing dropped (recovered).
    replications: 1000
    panels: *trends
  section 5.3.2:
    title: Q and the starting value
    method: >-
      Percent of rejections of a random walk by Q and Z without an intercept. The random start is
      the last value of a random walk of 20 steps.
    replications: 1000
  section 5.3.2 on power:
    title: Why Q has little power
    method: >-
      The limits and minimum sample sizes are those of Table 5.3.3 with an intercept. The means are
      of the first-order coefficient and the variance of the demeaned series, over the replications
      of Table 5.3.2.
    replications: 1000
  "5.3.3":
    title: Asymptotics of the power of Z and Q
    method: >-
      The probability limits of Theorems 5.2.2 and 5.3.1, in closed form. The minimum sample size is
      the integer part of the 5% critical value over that limit, plus one. Three of the critical
      values are fitted.
    textbook: The critical values as he prints them, -14.1, -21.8, -2.733 and -3.055.
    panels:
      A: A. Minus the limits of Z/T and Q/T
      B: B. Least significant sample size, intercept
      C: C. Least significant sample size, linear trend
  "5.4.1":
    title: Distribution of the divisor of the improved Q
    method: >-
      Quantiles of |rho|^sqrt(T) for a random walk with T = 300. The regression has an intercept.
    replications: 1000
  "5.4.2":
    <<: *q_power
    title: Size and power of the improved Q test
  "6.3.1":
    title: Unit-root tests on the extended Nelson-Plosser series
    method: >-
      Textbook ADF tests with k lags and Phillips-Perron tests with truncation lag k, with a linear
      trend except for UNEMP. Minus signs are dropped, as printed.
    panels: {A: A. Dickey-Fuller, B: B. Phillips-Perron}
    critical:
      - {row: UNEMP, column: "* t |*", above: [2.57, 2.86, 3.43]}
      - {row: UNEMP, column: "* alpha |*", above: [11.3, 14.1, 20.7]}
      - {column: "* t |*", above: [3.12, 3.41, 3.96]}
      - {column: "* alpha |*", above: [18.3, 21.8, 29.5]}
    starred: true
  "6.3.2":
    title: CUSUM, fluctuation and Q tests
    method: >-
      The stationarity tests trim 15% and use the adaptive QS estimator. The trend is linear except
      for UNEMP, which has a trend in FL1 only (recovered).
    panels: &samples {A: A. Nelson-Plosser sample, B: B. Extended sample}
    critical:
      - {row: UNEMP, column: CU, above: [1.207, 1.333, 1.605]}
      - {row: UNEMP, column: RS, above: [1.476, 1.600, 1.850]}
      - {row: UNEMP, column: Q, below: [-1.950, -2.733, -4.394]}
      - {column: CU, above: [0.801, 0.873, 1.011]}
      - {column: RS, above: [1.429, 1.550, 1.813]}
      - {column: FL1, above: [4.618, 5.204, 6.382]}
      - {column: Q, below: [-2.179, -3.055, -4.973]}
    starred: true
  "6.3.3":
    title: Cauchy tests on the extended series
    method: >-
      C1 and C2 with and without the filter (1 - 0.5B). The trend is linear except for UNEMP.
    critical: [{outside: [6.31, 12.71, 63.66]}]
    starred: true
  "6.4.1":
    title: CUSUM around a broken trend
    method: >-
      The sup test with 15% trimming and the adaptive QS estimator, around a break in level and
      slope (in level alone for UNEMP). The last two rows repeat Tables 3.2.5 and 3.2.6.
    replications: 10000
    panels: *samples
    critical:
      - {row: UNEMP, column: eta=0.1, above: 1.27}
      - {row: UNEMP, column: eta=0.2, above: 1.19}
      - {row: UNEMP, column: eta=0.3, above: 1.11}
      - {row: UNEMP, column: eta=0.4, above: 1.04}
      - {row: UNEMP, column: eta=0.5, above: 1.00}
      - {row: UNEMP, column: eta=0.6, above: 1.03}
      - {row: UNEMP, column: eta=0.7, above: 1.10}
      - {row: UNEMP, column: eta=0.8, above: 1.19}
      - {row: UNEMP, column: eta=0.9, above: 1.27}
      - {row: UNEMP, column: mCU, above: 0.76}
      - {row: "[A-Z]*", column: eta=0.1, above: 0.83}
      - {row: "[A-Z]*", column: eta=0.2, above: 0.78}
      - {row: "[A-Z]*", column: eta=0.3, above: 0.72}
      - {row: "[A-Z]*", column: eta=0.4, above: 0.67}
      - {row: "[A-Z]*", column: eta=0.5, above: 0.64}
      - {row: "[A-Z]*", column: eta=0.6, above: 0.67}
      - {row: "[A-Z]*", column: eta=0.7, above: 0.72}
      - {row: "[A-Z]*", column: eta=0.8, above: 0.78}
      - {row: "[A-Z]*", column: eta=0.9, above: 0.82}
      - {row: "[A-Z]*", column: mCU, above: 0.53}
    starred: true
  "6.4.2":
    title: The break fraction that mCU chooses
    method: >-
      The fraction with the smallest statistic in Table 6.4.1. The Perron column is quoted from
      Perron (1989).
  critical values in the text:
    title: Quantiles that the running text quotes
    method: >-
      Those of Tables 3.2.1, 3.2.4, 3.2.5, 3.2.6 and 5.3.1, for the cases that the text names. The
      Cauchy quantiles are exact.
    replications: 10000
    panels:
      "3.2.2": Section 3.2.2, without trimming
      "3.2.3": Section 3.2.3
      "3.2.4": Section 3.2.4
      "5.3.1": Section 5.3.1
      "5.3.2": Section 5.3.2
      "6.3.3": Note to Table 6.3.3
demonstrations:
  spurious regression:
    place: Section 3.2.1
    title: Spurious regression on an intercept
    method: Means over series with innovations of unit variance.
    panels:
      gap: Distance between the means of the first half and of the whole
      CU: The CUSUM statistic, with the variance known
  adaptive fluctuation:
    place: Section 3.5
    title: The fluctuation test with the adaptive estimator
    method: >-
      Percent of rejections by FL1 at his 5% critical value, with 15% trimming and a linear trend,
      for (1 - rho B) y = u and T = 300.
  added terms:
    place: Section 4.2.4
    title: C1 with other superfluous terms
    method: >-
      Percent of rejections at 5% when the added term is t to the given power, for processes of
      Table 4.2.1 with theta = 0 and T = 100.
  seasonal roots:
    place: Section 4.4
    title: The Cauchy tests against seasonal unit roots
    method: >-
      Percent of rejections at 5%, with a linear trend, where the given polynomial in the lag
      operator turns the series into white noise. Only 1 - B^4 has a root at one as well.
  breaking trend:
    place: Section 6.4
    title: The size and power of the test behind the breaking trends
    method: >-
      The minimum CUSUM statistic (mCU) of Table 6.4.1, at his 5% critical value of 0.53. If the
      test seldom rejects when a series has a unit root, its failure to reject is no evidence
      against one. The second panel counts rejections among his 13 extended annual series with a
      trend, where each is simulated from the ARIMA(1,1,0) that is fitted to it.
    panels: {rates: Percent of rejections, series: His series}
    decimals: 1
  adjusted power:
    place: Section 3.4
    title: Size-adjusted power with the adaptive estimator
    method: >-
      Percent of random walks rejected, with a linear trend and T = 300, when each test uses the 5%
      critical value simulated from the AR(1) with the given rho.
  bierens:
    place: Sections 2.5.2B and 2.5.3
    title: Bierens' tests
    method: >-
      Percent of rejections at 5% for (1 - phi B)(1 - rho B) y = u. Guo describes both tests without
      their formulas, so these follow his words and may differ in detail from Bierens' own.
    panels:
      Cauchy: C1 by the maintained trend, T = 100
      autocorrelation: The unit-root test from the autocorrelation at lag p, with an intercept, T = 500
