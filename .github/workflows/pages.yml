# Publishes the page. In the repository's settings, set the source of Pages to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    # The system that the project is tested on. The build installs its Emscripten.
    container: node:22-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: npm run build
      - name: Check the answers of this build
        run: node --test tests/api/match.test.js
      - name: Take the site's files from dist/
        run: node dist/cli.js copy site --offline
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
