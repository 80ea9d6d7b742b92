package size

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/fstest"
)

func TestSizesCountVerticesAndEdges(t *testing.T) {
	for want, got := range map[Size]Size{
		6 + 7: OfGrid(2, 3), 5 + 5: OfRing(5), 6 + 15: OfComplete(6), 100 + 4950: OfField(100, 1, 1, 1e15),
	} {
		if got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
	// Far from the sides, each sensor reaches a disc of π·10² in an area of 10⁶.
	const want = 1001 + 500500*math.Pi*1e-4
	if got := float64(OfField(1001, 1000, 1000, 10)); math.Abs(got-want) > 1e-6 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestARefusalSaysWhatItWouldTake(t *testing.T) {
	for want, err := range map[string]error{
		"<nil>": Size(100).CheckWithin(160_000),

		"about 8,192 vertices and edges, and take 13 MiB of memory, but the memory limit is 1.0 MiB": Size(8192).
			CheckWithin(1 << 20),
		"2.6e+38 vertices and edges, and take 4.1e+41 bytes": OfGrid(math.MaxInt64, math.MaxInt64).Check(),
	} {
		if got := fmt.Sprint(err); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestFreeMemoryIsTheLeastThatAnythingAllows(t *testing.T) {
	root := fstest.MapFS{}
	for _, step := range []struct {
		name, text string
		want       float64
	}{
		{"proc/self/cgroup", "4:memory:/a/b\n0::/c\n", math.Inf(1)},
		{"proc/meminfo", "MemTotal: 90 kB\nMemAvailable:   10 kB\n", 10240},
		{"proc/self/limits", "Max data size unlimited unlimited\nMax address space 9000 unlimited bytes\n", 9000},
		{"proc/self/status", "VmSize:\t1 kB\n", 9000 - 1024},
		{"sys/fs/cgroup/c/memory.max", "max\n", 9000 - 1024},
		{"sys/fs/cgroup/memory/a/memory.limit_in_bytes", "5000\n", 5000},
		{"sys/fs/cgroup/memory.max", "4000\n", 4000},
	} {
		root[step.name] = &fstest.MapFile{Data: []byte(step.text)}
		if got := freeMemory(root); got != step.want {
			t.Errorf("with %s, %v bytes are free, want %v", step.name, got, step.want)
		}
	}
}
