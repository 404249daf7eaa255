"""The five works: their data, and the computation of each table and figure."""
