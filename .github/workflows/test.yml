name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.4xx
      - run: dotnet tool restore
      # On Windows this runs Pester in Windows PowerShell 5.1 as well as in PowerShell 7.
      - run: dotnet pwsh build.ps1 Test
      - run: dotnet pwsh build.ps1 Native Package
      - run: ./out/native/zero-epwing --entries docs/sample

  wine:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git libicu72 shellcheck wine wine64
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.4xx
      - run: shellcheck tests/wine-test
      - run: dotnet tool restore
      - run: dotnet pwsh build.ps1 TestWindows
