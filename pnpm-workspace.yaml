packages:
  - packages/*
  - apps/*

allowBuilds:
  "@parcel/watcher": false
  esbuild: true
  node: true
