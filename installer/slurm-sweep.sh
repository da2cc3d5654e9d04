#!/usr/bin/env bash
# Solves a sweep as a Slurm job array, and merges its parts into FOLDER/whole.sweep.
#
#   installer/slurm-sweep.sh PARTS FOLDER PROJECT --vary ID.PARAMETER=FROM:TO:STEP [OPTION...]
#
# The nodes must see FOLDER, the project and Entente under the same paths. ENTENTE names the command, if it is not on
# the path. Slurm's own SBATCH_ variables set the partition, the account and the time limit. Run the same line again to
# finish parts that were cut short.
set -euo pipefail

if (($# < 4)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
    sed -n '2,8s/^# \{0,1\}//p' "$0" >&2
    exit 2
fi
parts=$1
folder=$(realpath -m "$2")
shift 2
entente=${ENTENTE:-entente}

# A checkout builds itself at its first run, which the tasks must not all do at once.
"$entente" --help >/dev/null
mkdir -p "$folder"

array=$(
    sbatch --parsable --job-name=entente-sweep --array="1-$parts" --cpus-per-task="${CORES:-2}" \
        --output="$folder/part-%a.log" /dev/stdin "$entente" "$folder" "$parts" "$@" <<'TASK'
#!/usr/bin/env bash
entente=$1 folder=$2 parts=$3
shift 3
exec "$entente" sweep "$@" --part "$SLURM_ARRAY_TASK_ID/$parts" --out "$folder/part-$SLURM_ARRAY_TASK_ID.sweep"
TASK
)

sbatch --job-name=entente-merge --dependency="afterany:${array%%;*}" --output="$folder/merge.log" \
    /dev/stdin "$entente" "$folder" <<'MERGE'
#!/usr/bin/env bash
exec "$1" merge "$2"/part-*.sweep --out "$2/whole.sweep"
MERGE
