# Publishes the site at whatever address GitHub Pages gives this repository. See docs/installing.md.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

# A deployment copies the scripts of the one before it, so they run one at a time.
concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 26
          cache: npm
      - id: pages
        uses: actions/configure-pages@v6
      # This also builds the site.
      - run: npm ci
      - name: Write the site for this address
        env:
          ADDRESS: ${{ steps.pages.outputs.base_url }}
          NAMESPACE: ${{ vars.PENSIONSTAFEL_NAMESPACE }}
        run: |
          node dist/cli/main.js manifest --url "$ADDRESS" --out _site ${NAMESPACE:+--namespace "$NAMESPACE"}
          node scripts/pages.ts "$ADDRESS" _site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
