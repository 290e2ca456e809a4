#!/usr/bin/env bash
# One task of submit.sh's array. Arguments: SHARDS FOLDER, then those of pcg features.
#SBATCH --job-name=pcg-features
#SBATCH --requeue
#SBATCH --open-mode=append
set -uo pipefail
shards=$1 folder=$2
shift 2

"${PCG:-pcg}" features "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" --out "$folder/$SLURM_ARRAY_TASK_ID.csv"
status=$?

# Slurm requeues a task whose node fails or is preempted, but not one whose process is killed. The cache keeps what it had done.
if [ "$status" -gt 128 ] && [ "${SLURM_RESTART_COUNT:-0}" -lt 3 ]; then
  echo "killed by signal $((status - 128)); requeueing"
  scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID" && sleep 60
fi
exit "$status"
