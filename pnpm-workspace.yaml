packages:
  - packages/*
  - apps/*

allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  esbuild: true
  node: true

overrides:
  # The tests of @ioc/react pair each older React DOM with its own React when they run.
  "react-dom@18>react:peer": "*"
  # pnpm would install these optional peers here. Only the release checks need them.
  "@ioc/http>next": "-"
  "@ioc/http>react": "-"
