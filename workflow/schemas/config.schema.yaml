$schema: https://json-schema.org/draft/2020-12/schema
# A `description` completes the error message "<value> is not ...".
$defs:
  supplied:
    type: object
    additionalProperties: false
    required: [file]
    properties: &reading
      file: {type: string, minLength: 1}
      column: &name {type: [string, integer], minLength: 1}
      date_column: *name
      sheet: *name
      encoding: {type: string}
      decimal: {enum: [".", ","]}
      date_order: {enum: [dmy, mdy]}
      where:
        description: "names and their values, such as {geo: DE}"
        type: object
        additionalProperties:
          description: "text or a number; YAML takes NO, ON and the like for true or false unless they are in quotes"
          type: [string, number]
      frequency: {type: string, minLength: 1}
      header_row: {type: integer, minimum: 1}
      skip_rows: {type: integer, minimum: 0}
      row_order: {enum: [oldest-first, newest-first]}
      repeats: {enum: [refuse, first, last, mean]}
      block: {type: integer, minimum: 1}
      missing:
        description: a code such as -99.99, a list of them, or none
        type: [number, string, array]
        items: {type: [number, string]}
type: object
additionalProperties: false
properties:
  seed: {type: integer, minimum: 0, maximum: 4294967295}
  replications:
    description: full, quick, a number, or numbers by kind
    anyOf:
      - {type: string, enum: [full, quick]}
      - &replications {type: integer, minimum: 99, maximum: 20000000}
      - type: object
        additionalProperties: false
        properties:
          rates: *replications
          quantiles: *replications
          dickey_fuller: *replications
          series: *replications
          study: {type: integer, minimum: 10, maximum: 100000}
  shard_size: {type: integer, minimum: 100}
  sources:
    type: array
    uniqueItems: true
    items: {}  # the works that declare themselves
  mirror: {type: [string, "null"], minLength: 1}
  supplied:
    type: [object, "null"]
    additionalProperties: false
    properties: {}  # the data sets that can be supplied, each as under $defs
  audits:
    type: [array, "null"]
    items:
      type: object
      additionalProperties: false
      required: [id, table]
      properties:
        id: &id
          description: a name of at most 60 letters, digits, _ and -, which starts with a letter or digit
          type: [string, integer]
          minimum: 0
          pattern: "^[A-Za-z0-9][A-Za-z0-9_-]{0,59}(?![\\s\\S])"
        citation: {type: [string, number], maxLength: 1000}
        table: {type: string, minLength: 1}
        data:
          description: a file, or its `file` with the settings that read it
          anyOf:
            - {type: string, minLength: 1}
            - type: object
              additionalProperties: false
              required: [file]
              properties:
                <<: *reading
                by: &by
                  description: a column or a list of columns
                  anyOf: [*name, &names {type: array, minItems: 1, uniqueItems: true, items: *name}]
                start: &date {type: [string, integer]}
                end: *date
        test: {type: string, minLength: 1}
        headings:
          description: 'columns by their number from 1, each with its heading, such as {3: "PP, trend"}'
          type: object
          propertyNames: {pattern: "^[1-9][0-9]{0,3}$"}
          additionalProperties: {type: string}
        labels:
          description: "row labels and their series, such as {Prices: CPIAUCSL}"
          type: object
          additionalProperties: *name
        stars:
          description: the levels of one, two and three stars in percent, such as [10, 5, 1]
          type: array
          minItems: 1
          maxItems: 3
          uniqueItems: true
          items: {description: a level in percent such as 5, type: number, minimum: 0.1, maximum: 25}
  series:
    type: [array, "null"]
    items:
      type: object
      additionalProperties: false
      required: [id]
      properties:
        <<: *reading
        id: *id
        label: {type: [string, number], maxLength: 300}
        dataset: {}  # the files of data/raw
        columns:
          description: all or a list of columns
          anyOf:
            - {type: string, enum: [all]}
            - *names
        by: *by
        gaps: {enum: [refuse, close]}
        start: *date
        end: *date
        transform: {enum: [none, log, auto]}
        difference: {type: integer, minimum: 0, maximum: 2}
        trend: {enum: [auto, n, c, ct, ctt]}
        lags:
          description: aic, bic, maic, t or a whole number
          anyOf:
            - {type: string, enum: [aic, bic, maic, t]}
            - &lags {type: integer, minimum: 0, maximum: 100}
        max_lags: *lags
        lags_at_each_break: {type: boolean}
        bandwidth:
          description: auto, andrews or a whole number
          anyOf:
            - {type: string, enum: [auto, andrews]}
            - {type: integer, minimum: 0, maximum: 99999}
        kernel: {enum: [truncated, bartlett, parzen, tukey-hanning, quadratic-spectral]}
        prewhiten: {type: boolean}
        adaptive: {type: boolean}
        break_date: *date
        break_in: {enum: [level, slope, both]}
        method: {enum: [simulation, bootstrap]}
        replications: *replications
        trend_terms: {enum: [chebyshev, powers]}
        trend_order: {type: integer, minimum: 1, maximum: 10}
        dolado: {type: boolean}
        tests:
          description: all or a list of tests
          anyOf:
            - {type: string, enum: [all]}
            - type: array
              items:
                enum: [adf, dfgls, phillips_perron, kpss, perron, cusum_break, adf_alpha,
                       dfgls_alpha, phillips_perron_alpha, ers, ng_perron_mz_alpha,
                       ng_perron_mz_t, ng_perron_msb, ng_perron_mpt, zivot_andrews, phi1, phi2,
                       phi3, sargan_bhargava, q, q_improved, leybourne_mccabe, cusum, cusum_range,
                       cusum_min, fluctuation_fl1, fluctuation_fl2, park_n1, park_n2, cauchy_c1,
                       cauchy_c2, cauchy_t, cauchy_break, cauchy_nonlinear, adf_nonlinear,
                       robust_unit_root, hegy]
