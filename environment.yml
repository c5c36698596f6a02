# All that ./run needs, from conda-forge:
#   conda env create -f environment.yml && conda activate subresgb
name: subresgb
channels:
  - conda-forge
dependencies:
  - singular >=4.4
  - libflint >=3
  - gmp
  - gxx >=12
  - cmake >=3.22
  - make
  - pkg-config
  # For the tests and the benchmarks.
  - gtest
  - python >=3.11
  - ruff
  - mypy
