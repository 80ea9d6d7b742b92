package size

import (
	"io/fs"
	"math"
	"path"
	"strconv"
	"strings"
)

// freeMemory gives the bytes that this process may still take, as Linux reports them under root: the least that the
// machine, the process's limits and its control groups allow. It is infinite on a system that does not say.
func freeMemory(root fs.FS) float64 {
	const kibibyte = 1024
	free := math.Inf(1)
	if available, known := numberAfter(root, "proc/meminfo", "MemAvailable:"); known {
		free = available * kibibyte
	}
	for limitName, useName := range map[string]string{"Max address space": "VmSize:", "Max data size": "VmData:"} {
		if limit, known := numberAfter(root, "proc/self/limits", limitName); known {
			used, _ := numberAfter(root, "proc/self/status", useName)
			free = min(free, limit-used*kibibyte)
		}
	}
	return min(free, groupLimit(root))
}

// groupLimit gives the least memory limit of the process's control groups and of those above them.
func groupLimit(root fs.FS) float64 {
	least := math.Inf(1)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // without it there is no limit
	for line := range strings.Lines(string(groups)) {
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controller, group, _ := strings.Cut(line, ":")
		name, limitsMemory := map[string]string{"": "memory.max", "memory": "memory.limit_in_bytes"}[controller]
		for more := limitsMemory; more; group = path.Dir(group) {
			if limit, known := numberAfter(root, path.Join("sys/fs/cgroup", controller, group, name), ""); known {
				least = min(least, limit)
			}
			more = group != path.Dir(group)
		}
	}
	return least
}

// numberAfter reads the word after a label in a file, and reports whether it is a number.
func numberAfter(root fs.FS, name, label string) (number float64, known bool) {
	data, _ := fs.ReadFile(root, name) // a file that is missing says nothing
	_, rest, _ := strings.Cut(string(data), label)
	words := strings.Fields(rest)
	if len(words) == 0 {
		return 0, false
	}
	number, err := strconv.ParseFloat(words[0], 64)
	return number, err == nil
}
