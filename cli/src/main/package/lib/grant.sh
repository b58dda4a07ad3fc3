# shellcheck shell=sh
# Sets cores and megabytes to the least that the machine, its cgroups and Slurm grant; empty where none says.
# Java reads only the process's own cgroup, but schedulers limit one further up, or none at all.

is_count() {
  case $1 in '' | *[!0-9]* | 0* | ????????????????*) return 1 ;; esac
}

limit_cores() {
  if is_count "$1" && { [ -z "$cores" ] || [ "$1" -lt "$cores" ]; }; then cores=$1; fi
}

limit_megabytes() {
  if is_count "$1" && { [ -z "$megabytes" ] || [ "$1" -lt "$megabytes" ]; }; then megabytes=$1; fi
}

read_cgroup() {
  for file in memory.max memory.high memory.limit_in_bytes; do
    if [ -r "$1/$file" ] && read -r bytes <"$1/$file" && is_count "$bytes"; then limit_megabytes $((bytes / 1048576)); fi
  done
  quota='' period=''
  if [ -r "$1/cpu.max" ]; then
    read -r quota period <"$1/cpu.max" || true
  elif [ -r "$1/cpu.cfs_quota_us" ]; then
    read -r quota <"$1/cpu.cfs_quota_us" && read -r period <"$1/cpu.cfs_period_us" || true
  fi
  if is_count "$quota" && is_count "$period"; then limit_cores $(((quota + period - 1) / period)); fi
}

# The arguments are the list of this process's cgroups, and the folder where they are mounted.
read_grant() {
  cores='' megabytes=''
  limit_cores "$(OMP_NUM_THREADS='' OMP_THREAD_LIMIT='' nproc 2>/dev/null || true)"
  if [ -r /proc/meminfo ] && read -r _ kilobytes _ </proc/meminfo && is_count "$kilobytes"; then
    limit_megabytes $((kilobytes / 1024))
  fi
  if [ -r "$1" ]; then
    while IFS=: read -r _ controllers group; do
      case ,$controllers, in ,, | *,memory,* | *,cpu,*) ;; *) continue ;; esac
      while :; do
        read_cgroup "$2/$controllers$group"
        case $group in */*) group=${group%/*} ;; *) break ;; esac
      done
    done <"$1"
  fi
  granted=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}
  if [ -n "${SLURM_CPUS_PER_TASK:-}${SLURM_CPUS_ON_NODE:-}" ]; then limit_cores "$granted"; fi
  limit_megabytes "${SLURM_MEM_PER_NODE:-}"
  if is_count "${SLURM_MEM_PER_CPU:-}" && is_count "$granted"; then limit_megabytes $((SLURM_MEM_PER_CPU * granted)); fi
}
