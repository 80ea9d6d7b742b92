package solver

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/copula"
	"github.com/netrel/netrel/solver/internal/exact"
	"github.com/netrel/netrel/solver/internal/model"
	"github.com/netrel/netrel/solver/internal/network"
	"github.com/netrel/netrel/solver/internal/reduce"
	"github.com/netrel/netrel/solver/internal/sample"
	"github.com/netrel/netrel/solver/internal/sweep"
)

// job is one call of Solve.
type job struct {
	Options
	problem *Problem
	index   model.Index
	net     *network.Network
	chances []model.Chance
	// law is nil where the components are independent.
	law     *copula.Law
	circuit *exact.Circuit
	// tooWide says that there can be no circuit, and swept that it has been swept exactly.
	tooWide, swept bool

	result Result
	task   string
	// share is the current task's fair share of the time that is left.
	share               float64
	reported, published time.Time
}

func newJob(p *Problem, options Options) (*job, error) {
	options, err := options.complete()
	if err != nil {
		return nil, err
	}
	index, err := model.Check(p)
	if err == nil {
		err = model.CheckSolvable(p)
	}
	if err != nil {
		return nil, err
	}
	hours := math.Inf(1)
	if p.Time != nil {
		hours = *p.Time
	}
	j := &job{
		Options: options, problem: p, index: index,
		net: network.New(p, index, p.Sources, p.Targets), chances: network.Chances(p, hours),
	}
	j.law = copula.New(p.Correlations, index, func(c int) bool { return j.net.Fallible[c] })
	return j, nil
}

// explain adds the limit's size to an error about it.
func (j *job) explain(err error) error {
	switch {
	case errors.Is(err, ErrTimeLimit):
		return fmt.Errorf("%w (%v)", err, j.TimeLimit)
	case errors.Is(err, ErrMemoryLimit):
		return fmt.Errorf("%w (%.4g MiB)", err, float64(j.MemoryLimit)/(1<<20))
	default:
		return err
	}
}

func (j *job) note(format string, args ...any) {
	j.result.Notes = append(slices.Clip(j.result.Notes), fmt.Sprintf(format, args...))
}

// publish hands out a copy of the result. What it points to is replaced, never changed.
func (j *job) publish() {
	if j.published = time.Now(); j.Partial != nil {
		snapshot := j.result
		j.Partial(&snapshot)
	}
}

const reportEvery = 100 * time.Millisecond

func (j *job) report(done float64) {
	if j.Progress != nil && time.Since(j.reported) >= reportEvery {
		j.reported = time.Now()
		j.Progress(j.task, done)
	}
}

// budget is what a method may use beside the recorded diagram, which goes if it is in the way.
func (j *job) budget() model.Budget {
	budget := model.Budget{Memory: j.MemoryLimit, Threads: j.Threads}
	if j.circuit != nil && j.circuit.Bytes() > j.MemoryLimit/4 {
		j.circuit.Forget()
	} else if j.circuit != nil {
		budget.Memory -= j.circuit.Bytes()
	}
	return budget
}

// exactOptions are the limits of an exact sweep. Where another method can take over, it does not fight on to the end.
func (j *job) exactOptions(budget model.Budget) sweep.Options {
	return sweep.Options{Budget: budget, GiveUpEarly: j.Method != Frontier, Progress: j.report}
}

func (j *job) wholeBudget() model.Budget {
	return model.Budget{Memory: j.MemoryLimit, Threads: j.Threads}
}

// exactTime is the time for an exact attempt. It leaves some for what may have to follow.
func (j *job) exactTime(ctx context.Context) (context.Context, context.CancelFunc) {
	if j.Method == Frontier || model.Remaining(ctx) <= previewAfter && j.Preview {
		return context.WithCancel(ctx)
	}
	return model.Share(ctx, min(0.85, 0.3+j.share))
}

// orderingTime tells the search for an order when to settle for the best that it has.
func orderingTime(ctx context.Context) (context.Context, context.CancelFunc) {
	return model.Share(ctx, 0.25)
}

// hopeless reports, from the order's estimate alone, that a sweep cannot finish in time.
// The estimate can be far out, so this errs towards trying.
func (j *job) hopeless(ctx context.Context, states float64) error {
	const statesASecond = 2e9
	if j.Method != Frontier && states > statesASecond*float64(j.Threads)*model.Remaining(ctx).Seconds() {
		return ErrTimeLimit
	}
	return nil
}

func (j *job) idOf(component int) string {
	id, _ := j.problem.Component(component)
	return id
}

// subject gives what sampling needs of a part of the network.
func (j *job) subject(part reduce.Part) sample.Subject {
	subject := sample.Subject{Net: part.Net, Chances: part.Chances(j.chances)}
	if j.law != nil {
		subject.NewDraw = func() sample.Draw { return j.law.Draw(j.chances, part.Origin) }
	}
	return subject
}

func (j *job) runner() sample.Runner { return sample.Runner{Threads: j.Threads, Seed: j.Seed} }

// exactElseSampled tries a measure's exact method, and then sampling, as far as the job's method allows each.
func (j *job) exactElseSampled(ctx context.Context, exactly, sampled func(context.Context) error) error {
	if j.Method != Sample {
		limited, cancel := j.exactTime(ctx)
		defer cancel()
		if err := exactly(limited); err == nil || !j.maySample() {
			return err
		}
	}
	return sampled(ctx)
}

// errNotSwept spares a measure the attempt that has already failed for reliability, which is cheaper.
var errNotSwept = errors.New("the network is too large to solve exactly within the limits")

func (j *job) beyondExact() bool { return j.Method == Auto && !j.swept }
