allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  bun: true
  deno: true
  esbuild: false
  node: true
  workerd: true
