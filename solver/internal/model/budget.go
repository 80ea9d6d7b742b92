package model

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"
)

// Budget is what one method may use. Its time limit is the context's deadline.
type Budget struct {
	Memory  int64 // bytes
	Threads int
}

var (
	// ErrMemoryLimit marks a method that would pass its memory limit.
	ErrMemoryLimit = errors.New("the memory limit was reached")
	// ErrTimeLimit marks a method that passed its time limit, or clearly would.
	ErrTimeLimit = errors.New("the time limit was reached")
	// ErrTooWide marks a network that the frontier sweep cannot hold.
	ErrTooWide = errors.New("the network is too wide for the frontier sweep")
)

// Stopped gives the reason why work must end now, or nil.
func Stopped(ctx context.Context) error {
	err := ctx.Err()
	if errors.Is(err, context.DeadlineExceeded) {
		return ErrTimeLimit
	}
	return err
}

// Parallel calls job for each number below jobs, on up to threads workers.
func Parallel(threads, jobs int, job func(worker, i int)) {
	if threads <= 1 || jobs <= 1 {
		for i := range jobs {
			job(0, i)
		}
		return
	}
	var next atomic.Int64
	work := func(worker int) {
		for i := int(next.Add(1)) - 1; i < jobs; i = int(next.Add(1)) - 1 {
			job(worker, i)
		}
	}
	var others sync.WaitGroup
	for worker := 1; worker < min(threads, jobs); worker++ {
		others.Go(func() { work(worker) })
	}
	work(0)
	others.Wait()
}

// Remaining is the time until ctx's deadline, or a day if it has none.
func Remaining(ctx context.Context) time.Duration {
	if deadline, ok := ctx.Deadline(); ok {
		return time.Until(deadline)
	}
	return 24 * time.Hour
}

// Unsupported is an errors.ErrUnsupported in its own words, for what a method or measure cannot serve.
type Unsupported string

func (u Unsupported) Error() string { return string(u) }
func (Unsupported) Unwrap() error   { return errors.ErrUnsupported }
