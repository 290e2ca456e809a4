#!/usr/bin/env bash
# Computes a feature table as a Slurm job array, and merges it once every task has succeeded. Prints the two job numbers.
# Usage: submit.sh SHARDS OUT.csv PATH... --set A,B [other options of pcg features]
# PCG names the tool if it is not `pcg`. Give the partition, account and limits through sbatch's SBATCH_* variables.
set -euo pipefail
if [ $# -lt 3 ] || ! [[ $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: submit.sh SHARDS OUT.csv PATH... --set A,B [options]" >&2
  exit 2
fi
shards=$1 out=$(realpath -m -- "$2") here=$(dirname "$(realpath "$0")")
shift 2
folder=$out.shards
mkdir -p "$folder"

# Slurm reads % in a log's name as a pattern. Arguments go to the scripts as arguments, so no shell reads them again.
logs=${folder//%/%%}
array=$(sbatch --parsable --array="0-$((shards - 1))" --output="$logs/%a.log" "$here/shard.sbatch" "$shards" "$folder" "$@")
merge=$(sbatch --parsable --dependency="afterok:${array%%;*}" --output="$logs/merge.log" "$here/merge.sbatch" "$shards" "$folder" "$out")
echo "${array%%;*} ${merge%%;*}"
