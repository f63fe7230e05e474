#!/usr/bin/env bash
# An example of a Slurm job array in which each task runs one shard. From cointsim's folder:
#
#   scripts/cointsim --version      # builds the jar once; the archive has bin/cointsim instead
#   sbatch scripts/shards.sbatch parts simulate johansen --replications 1e9
#   scripts/cointsim merge parts/*.shard --out table.h5      # when all have ended
#
# A task that is requeued or submitted again goes on from its checkpoint, and a finished one does
# nothing. So after a failure, give the same sbatch command again, whole or with --array=3 for one
# task. The folder's file "array" remembers the whole array. COINTSIM names the launcher, and
# COINTSIM_ARRAY=1-20 states the whole array when only a part of it is submitted first.
#
#SBATCH --job-name=cointsim
#SBATCH --array=1-20
#SBATCH --cpus-per-task=8
#SBATCH --mem=4G
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail

fail() {
  echo "cointsim: error: $1" >&2
  exit 2
}

if [ $# -lt 2 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch [--array=1-N] scripts/shards.sbatch FOLDER simulate|study ARGUMENTS..." >&2
  exit 2
fi
folder=$1
shift

# Slurm runs a copy of this script, so the launcher is also sought beside the one that was submitted.
launcher() {
  local submitted place
  submitted=$(scontrol show job "${SLURM_JOB_ID:-0}" 2>/dev/null | sed -n 's/^ *Command=\([^ ]*\).*/\1/p' | head -n 1) || true
  for place in . "$(dirname "${BASH_SOURCE[0]}")/.." "$(dirname "${submitted:-.}")/.."; do
    for file in "$place/scripts/cointsim" "$place/bin/cointsim"; do
      if [ -x "$file" ]; then echo "$file" && return; fi
    done
  done
  command -v cointsim
}
cointsim=${COINTSIM:-$(launcher)} || fail "cannot find the launcher; set COINTSIM to its path"

# Whether the tasks that were submitted together can be a whole array. In a folder that has parts
# already, they must start at the first task and reach the last of those.
whole() {
  local count=$((${SLURM_ARRAY_TASK_MAX:?} - ${SLURM_ARRAY_TASK_MIN:?} + 1)) highest
  highest=$(find "$folder" -name '[0-9]*.shard*' | sed 's|.*/||; s|\..*||' | sort -n | tail -n 1)
  [ "${SLURM_ARRAY_TASK_COUNT:-$count}" -eq $count ] || return 1
  if [ -z "$highest" ]; then
    [ $count -gt 1 ] || [ "$SLURM_ARRAY_TASK_MIN" -le 1 ]
  else
    [ $count -gt 1 ] && [ "$SLURM_ARRAY_TASK_MIN" -le 1 ] && [ "$highest" -le $count ]
  fi
}

mkdir -p "$folder"
if [ -s "$folder/array" ]; then
  array=$(cat "$folder/array")
  [ "${COINTSIM_ARRAY:-$array}" = "$array" ] || fail "$folder/array says $array, not $COINTSIM_ARRAY; mend one of them"
elif [ -n "${COINTSIM_ARRAY:-}" ]; then
  array=$COINTSIM_ARRAY
elif whole; then
  array=$SLURM_ARRAY_TASK_MIN-$SLURM_ARRAY_TASK_MAX
else
  fail "these tasks are only a part of an array; state the whole one, like COINTSIM_ARRAY=1-20"
fi
[[ $array =~ ^([0-9]+)-([0-9]+)$ ]] || fail "'$array' is not an array; write it like 1-20"
first=${BASH_REMATCH[1]}
last=${BASH_REMATCH[2]}
if [ "$SLURM_ARRAY_TASK_MIN" -lt "$first" ] || [ "$SLURM_ARRAY_TASK_MAX" -gt "$last" ]; then
  fail "$folder is for the tasks $array; submit some of those, or name a new folder"
fi
if [ ! -s "$folder/array" ]; then
  echo "$array" >"$folder/.array.$SLURM_ARRAY_TASK_ID"
  mv -f "$folder/.array.$SLURM_ARRAY_TASK_ID" "$folder/array"
fi

number=$((SLURM_ARRAY_TASK_ID - first + 1))
out=$folder/$number.shard
if [ -e "$out" ]; then
  echo "cointsim: $out is there already; a new job needs a new folder" >&2
  exit 0
fi
# With exec, Slurm's SIGTERM at the time limit reaches the program, which then saves.
exec "$cointsim" "$@" --shard "$number/$((last - first + 1))" --out "$out" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
