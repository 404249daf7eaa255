# An audit of a table with a row for each number (docs/your_audits.md):
#   snakemake --cores 2 --configfile data/examples/audit.yaml
sources: []
series:
  - id: np
    label: Nelson-Plosser
    dataset: nelson_plosser
    columns: [cpi, indprod, M, sp500, realgnp, velocity, wages]
audits:
  - id: example
    citation: Xiao and Phillips (1997), part of Table 2
    table: data/examples/typed_table.csv
    stars: [5]
