package schedule

// Turn is one task's part of a solve. A task that ends early leaves its time to those that follow.
type Turn struct {
	// Tasks is how many tasks are left, this one included.
	Tasks int
	// Progress, if not nil, hears roughly what part of the task is done.
	Progress func(done float64)
	// Improved, if not nil, hears that the task may have a better result than before.
	Improved func()
}

// Fair is an equal share for each task that is left. Approximate methods keep to it.
func (t Turn) Fair() Share { return 1 / Share(max(t.Tasks, 1)) }

// Exact is the share of an exact attempt. It is more than fair, since an attempt that is cut short gives nothing,
// but it always leaves time for an approximate method to follow.
func (t Turn) Exact() Share { return min(0.3+t.Fair(), 0.85) }

// Listing is the share of a measure that has no approximate method to fall back on.
func (t Turn) Listing() Share { return min(2*t.Fair(), 1) }
