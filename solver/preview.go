package solver

import (
	"context"
	"time"
)

const (
	// previewAfter is how long the exact answer may take before a preview is made.
	previewAfter = 120 * time.Millisecond
	// previewEach is the time for each measure's preview.
	previewEach = 80 * time.Millisecond
)

// preview publishes a quick sampled estimate of every measure that has one.
func (j *job) preview(ctx context.Context) {
	quick := *j
	quick.Method, quick.Preview, quick.Verify, quick.Cache, quick.Progress, quick.share = Sample, false, false, nil, nil, 1
	for _, t := range quick.tasks() {
		if t.samples {
			glance, cancel := context.WithTimeout(ctx, previewEach)
			_ = t.run(glance) // the real attempt follows, and will report any error
			cancel()
			quick.publish()
		}
	}
	j.result = quick.result
	j.result.Notes = nil
}
