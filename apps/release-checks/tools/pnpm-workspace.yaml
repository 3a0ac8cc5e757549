allowBuilds:
  bun: true
  deno: true
  node: true
  workerd: true
