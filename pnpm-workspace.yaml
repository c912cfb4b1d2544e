packages:
  - packages/*
  - apps/*
  - tooling

# Their binaries come in optional packages, so no install script needs to run.
ignoredBuiltDependencies:
  - esbuild
  - workerd
