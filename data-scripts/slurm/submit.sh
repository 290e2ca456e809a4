#!/usr/bin/env bash
# Computes a feature table as a Slurm job array, and merges it once every task has succeeded. Prints the two job numbers.
# Usage: submit.sh [SBATCH-OPTION...] SHARDS OUT.csv PATH... --set A,B [other options of pcg features]
# Both jobs get the sbatch options, each written as one word: --cpus-per-task=8 --partition=short. The merge keeps one processor.
# PCG names the tool if it is not `pcg`.
set -euo pipefail
options=()
while [[ ${1:-} == -* ]]; do
  options+=("$1")
  shift
done
if [ $# -lt 3 ] || ! [[ $1 =~ ^[1-9][0-9]*$ ]] || [[ $2 =~ ^[0-9]+$ ]]; then
  echo "usage: submit.sh [--sbatch-option=VALUE...] SHARDS OUT.csv PATH... --set A,B [options]" >&2
  exit 2
fi
shards=$1 out=$(realpath -m -- "$2") here=$(dirname "$(realpath "$0")")
shift 2
folder=$out.shards
mkdir -p "$folder"

# Slurm reads % in a log's name as a pattern. Arguments go to the scripts as arguments, so no shell reads them again.
# Of two options of one name, sbatch takes the later.
logs=${folder//%/%%}
array=$(sbatch "${options[@]}" --parsable --array="0-$((shards - 1))" --output="$logs/%a.log" \
  "$here/shard.sbatch" "$shards" "$folder" "$@")
merge=$(sbatch "${options[@]}" --parsable --cpus-per-task=1 --dependency="afterok:${array%%;*}" --output="$logs/merge.log" \
  "$here/merge.sbatch" "$shards" "$folder" "$out")
echo "${array%%;*} ${merge%%;*}"
