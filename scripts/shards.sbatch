#!/usr/bin/env bash
# An example of a Slurm job array in which each task runs one shard. From cointsim's folder:
#
#   scripts/cointsim --version      # builds the jar once, before the tasks want it
#   sbatch scripts/shards.sbatch parts simulate johansen --replications 1e9
#   scripts/cointsim merge parts/*.shard --out table.h5      # when all have ended
#
# A task that is requeued or submitted again goes on from its checkpoint, and a finished one does
# nothing. So after any failure, give the same sbatch command again. COINTSIM names the launcher.
#
#SBATCH --job-name=cointsim
#SBATCH --array=1-20
#SBATCH --cpus-per-task=8
#SBATCH --mem=4G
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail

if [ $# -lt 2 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch [--array=1-N] scripts/shards.sbatch FOLDER simulate|study ARGUMENTS..." >&2
  exit 2
fi
folder=$1
shift
first=${SLURM_ARRAY_TASK_MIN:?}
number=$((SLURM_ARRAY_TASK_ID - first + 1))
count=$((${SLURM_ARRAY_TASK_MAX:?} - first + 1))
out=$folder/$number.shard

mkdir -p "$folder"
if [ -e "$out" ]; then
  echo "cointsim: $out is there already; a new job needs a new folder" >&2
  exit 0
fi
# With exec, Slurm's SIGTERM at the time limit reaches the program, which then saves.
exec "${COINTSIM:-scripts/cointsim}" "$@" --shard "$number/$count" --out "$out" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
