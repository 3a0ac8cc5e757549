name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --global pnpm@12.29.0
      - run: pnpm install --frozen-lockfile
      # Opens a pull request while there are changesets, and publishes once that is merged.
      - uses: changesets/action@v2
        with:
          version-script: pnpm run release:version
          publish-script: .github/publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
