# This workflow has never been run: see "Limits" in the README. Tests that need real data, a browser or Slurm skip here.
name: Test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet run --project lib/Pcg.Cli -c Release -- reproduce --out out/report
      - run: dotnet test -c Release --filter-not-trait Category=Slow
      - run: dotnet run --project lib/Pcg.Cli -c Release -- notebooks run notebooks/course --out out/course
      - run: dotnet run --project lib/Pcg.Cli -c Release -- doctor
  manual:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet run --project docs/site -c Release
      - uses: actions/upload-artifact@v4
        with:
          name: manual
          path: out/site
