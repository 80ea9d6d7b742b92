package solver

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/netrel/netrel/solver/internal/model"
)

func TestTheCallerLeavesWorkThatDoesNotStop(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		heard := 0
		r := newReporter(Options{TimeLimit: 6 * time.Second, Partial: func(*Result) { heard++ }})
		ctx, cancel := context.WithTimeout(t.Context(), 6*time.Second)
		defer cancel()
		began := time.Now()
		done := make(chan struct{})
		ended := r.wait(ctx, func() {
			defer close(done)
			r.publish(&Result{})
			time.Sleep(time.Minute)
			r.publish(&Result{})
		})
		took := time.Since(began)
		<-done
		if ended || took != 6500*time.Millisecond || heard != 1 {
			t.Errorf("it ended: %v, after %v, and %d results were heard", ended, took, heard)
		}
	})
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause, _ := recover().(string); !strings.HasPrefix(cause, "a bug") {
			t.Errorf("recovered %q", cause)
		}
	}()
	newReporter(Options{}).wait(t.Context(), func() { panic("a bug") })
}

func TestASolveThatIsCutShortSaysWhatItLacks(t *testing.T) {
	p := &model.Problem{Phases: []model.Phase{{Name: "only"}}}
	nothing := &unfinished{tasks: []task{{name: reliabilityTask}, {name: "delay"}}}
	got, err := cutShort(nothing, p, Options{Method: Auto, TimeLimit: time.Second})
	const note = "Not finished: reliability, delay; the time limit was reached (1s)."
	if err != nil || got.Reliability.Width() != 1 || got.Phases[0].End.Width() != 1 || got.Notes[0] != note {
		t.Errorf("got %+v and %v", got, err)
	}
	solved := &unfinished{result: Result{Algorithm: "a sweep"}, tasks: nothing.tasks[1:]}
	for method, latest := range map[Method]*unfinished{Auto: nil, Expansion: nothing, Frontier: solved} {
		if _, err := cutShort(latest, p, Options{Method: method}); !errors.Is(err, ErrTimeLimit) {
			t.Errorf("%s gave %v", method, err)
		}
	}
}
