name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  # Each system compiles its own native command.
  package:
    strategy:
      matrix:
        include:
          - { os: windows-latest, platform: win-x64 }
          - { os: ubuntu-22.04, platform: linux-x64 }
          - { os: macos-latest, platform: osx-arm64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.4xx
      - run: dotnet tool restore
      - run: dotnet pwsh build.ps1 Test Package -Platform ${{ matrix.platform }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: ${{ matrix.platform == 'linux-x64' && 'out/packages/*' || 'out/packages/zero-epwing-*' }}

  publish:
    needs: package
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.4xx
      - uses: actions/download-artifact@v4
        with:
          path: out/packages
          merge-multiple: true
      - run: dotnet tool restore
      - run: dotnet pwsh build.ps1 Publish -Tag "$GITHUB_REF_NAME"
        env:
          GH_TOKEN: ${{ github.token }}
          PSGALLERY_KEY: ${{ secrets.PSGALLERY_KEY }}
          NUGET_KEY: ${{ secrets.NUGET_KEY }}
