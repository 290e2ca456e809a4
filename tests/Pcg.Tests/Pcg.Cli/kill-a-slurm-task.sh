#!/usr/bin/env bash
# Inside one-node.sh: submits three shards, kills the first task's tool once it has cached something, and waits for the queue to empty.
# Usage: kill-a-slurm-task.sh SUBMIT.sh OUT.csv ARGUMENTS...
set -euo pipefail
bash "$1" --cpus-per-task=2 --time=9 3 "${@:2}"
for _ in $(seq 3000); do
  if [ -n "$(find "$PCG_CACHE" -type f -print -quit 2>/dev/null)" ] && pkill -KILL -f 'Pcg.Cli.dll features .*--shard 0/3 --threads 2'; then break; fi
  sleep 0.02
done
for _ in $(seq 300); do
  [ -n "$(squeue --noheader)" ] || exit 0
  sleep 1
done
exit 1
