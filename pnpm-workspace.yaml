packages:
  - packages/*
  - libs/*
  - examples/app
  - examples/mixed
verifyDepsBeforeRun: install
# None of these needs its install script: esbuild's binary arrives as an optional dependency.
ignoredBuiltDependencies:
  - core-js
  - es5-ext
  - esbuild
