#!/usr/bin/env bash
# Packs a Release build and uses it outside the checkout: the tool, a notebook, and a file-based app.
# The notebook and the app are the C# of docs/packages.md, so that is compiled and run here.
set -euo pipefail
repository=$(realpath "$(dirname "$0")/..")
work=$(mktemp -d)

# The page must name this release. It is packed under a version of its own,
# since NuGet would serve an earlier copy of the same one.
release=$(dotnet msbuild "$repository/lib/Pcg/Pcg.csproj" -getProperty:Version)
version=0.0.$((RANDOM + 1))
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
trap 'rm -rf "$work" "${cache:?}"/pcg*/"$version"' EXIT
export PCG_DATA=$work/no-data PCG_CACHE=off

dotnet pack "$repository" -c Release --no-build -o "$work/feed" -p:PackageVersion="$version" -v quiet
cd "$work"
for library in Pcg Pcg.Learning Pcg.Charts Pcg.Studies Pcg.Notebooks; do
  grep -qaF "lib/net10.0/$library.xml" "feed/$library.$version.nupkg"
  grep -qaF "lib/net10.0/$library.pdb" "feed/$library.$version.snupkg"
done
echo "<configuration><packageSources><add key=\"pcg\" value=\"$work/feed\" /></packageSources></configuration>" >nuget.config

# Prints the snippet whose first line matches a pattern.
snippet() {
  awk -v first="$1" '
    /^```$/ { inside = taken = 0 }
    inside == 1 { inside = 2; taken = $0 ~ first }
    taken { print }
    /^```csharp$/ { inside = 1 }' "$repository/docs/packages.md" | sed "/^#/s/$release/$version/"
}

echo "-- The tool"
dotnet tool install Pcg.Cli --version "$version" --tool-path tool >/dev/null
tool/pcg reproduce yadav --out report >/dev/null
grep -q "^yadav," report/results.csv

echo "-- A working folder, and a notebook of one's own"
tool/pcg notebooks new class
test -f class/savvidou.ipynb
test -s class/course/pcg-charts.js
find class -name '*.ipynb' ! -name '1-*' -delete
cell() { printf '{"cell_type": "code", "metadata": {}, "outputs": [], "source": "%s"}' "$(sed 's/[\\"]/\\&/g; s/$/\\n/' | tr -d '\n')"; }
cat >class/own.ipynb <<NOTEBOOK
{"nbformat": 4, "nbformat_minor": 4, "metadata": {"kernelspec": {"name": ".net-csharp", "language": "C#", "display_name": ".NET (C#)"}}, "cells": [
$(snippet '^#r' | cell),
$(echo 'new HeartSimulator().Run().Signal.Plot()' | cell),
$(echo 'Datasets.Simulated(count: 3).ToFrame()' | cell)]}
NOTEBOOK
tool/pcg notebooks run class --out pages
grep -q 'class="pcg-figure"' pages/own.html
grep -q 'class="pcg-figure"' pages/course/1-*.html

echo "-- A file-based app"
snippet '^#:package' >app.cs
dotnet run app.cs | tee app.log
grep -qE "^(79|8[01]) beats a minute" app.log
test -s heart.html
