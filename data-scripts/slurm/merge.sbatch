#!/usr/bin/env bash
# The last job of submit.sh. Arguments: SHARDS FOLDER OUT.
#SBATCH --job-name=pcg-merge
#SBATCH --requeue
#SBATCH --kill-on-invalid-dep=yes
set -euo pipefail
tables=()
for ((shard = 0; shard < $1; shard++)); do tables+=("$2/$shard.csv"); done
exec "${PCG:-pcg}" merge "${tables[@]}" --out "$3"
