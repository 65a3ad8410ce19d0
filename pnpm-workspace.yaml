packages:
  - packages/*
  - examples/*
linkWorkspacePackages: true
onlyBuiltDependencies:
  - esbuild
