name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  DOTNET_NOLOGO: 1
  DOTNET_CLI_TELEMETRY_OPTOUT: 1

defaults:
  run:
    shell: bash

jobs:
  # The whole check needs root and Debian's packages.
  whole-check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    container:
      image: node:22-bookworm
      options: --init --hostname localhost
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run

  platform:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, platform: linux-x64 }
          - { runner: ubuntu-24.04-arm, platform: linux-arm64 }
          - { runner: windows-2025, platform: win-x64 }
          - { runner: macos-15, platform: osx-arm64 }
          - { runner: macos-15-intel, platform: osx-x64 }
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Test
        run: dotnet test RegretDsl.sln
      - name: Pack and install the tool
        run: |
          dotnet pack src/RegretDsl.Cli --output artifacts/feed -p:ToolPackageRuntimeIdentifiers=${{ matrix.platform }}
          dotnet tool install RegretDsl.Tool --tool-path artifacts/tool --source artifacts/feed
      - name: Solve a model with each native solver
        working-directory: artifacts
        run: |
          tool/regret new portfolio
          for solver in highs scip ortools; do
            tool/regret solve portfolio/portfolio.regret portfolio/data --method benders --solver "$solver" >log 2>&1
            cat log
            grep -q 'optimal, worst-case regret 80' log
          done
