# Tests every push and pull request, and publishes the default branch on GitHub Pages.
# In a fork: enable Actions, and under Settings > Pages choose "GitHub Actions" as the source.
name: Test and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 40
    env:
      # Firefox refuses to run as root in a home folder that belongs to another user.
      HOME: /root
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site

  publish:
    if: github.event_name != 'pull_request' && github.ref_name == github.event.repository.default_branch
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
