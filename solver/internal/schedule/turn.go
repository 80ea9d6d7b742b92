package schedule

// Weight is a task's claim on the time, beside those of the others.
type Weight float64

const (
	// MeasureWeight is that of each measure.
	MeasureWeight Weight = 1
	// ReliabilityWeight is far more, since rare failures need far more samples than a mean delay does, and since
	// importance is read from the same samples.
	ReliabilityWeight Weight = 12
)

// Turn is one task's part of a solve. A task that ends early leaves its time to those that follow.
type Turn struct {
	// Own is the task's weight, and Later that of all the tasks that follow.
	Own, Later Weight
	// Progress, if not nil, hears roughly what part of the task is done.
	Progress func(done float64)
	// Improved, if not nil, hears that the task may have a better result than before.
	Improved func()
}

// Fair is the task's share by its weight. Approximate methods keep to it.
func (t Turn) Fair() Share {
	if t.Later == 0 {
		return 1
	}
	return Share(t.Own / (t.Own + t.Later))
}

// Exact is the share of an exact attempt. It is more than fair, since an attempt that is cut short gives nothing,
// but it always leaves time for an approximate method to follow.
func (t Turn) Exact() Share { return min(0.3+t.Fair(), 0.85) }

// Listing is the share of a measure that has no approximate method to fall back on. It is more than fair, but leaves
// time for any task that follows.
func (t Turn) Listing() Share { return min(2*t.Fair(), (1+2*t.Fair())/3) }
