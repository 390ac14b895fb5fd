packages:
  - packages/*
  - apps/*
  - bench
  - e2e
  - release
  - packages/react/test/react-18

# Any script installs first, so that a fresh clone needs one command.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true
  node: true
