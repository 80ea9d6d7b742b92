package solver

import (
	"context"
	"slices"
	"time"

	"github.com/netrel/netrel/solver/internal/measure"
	"github.com/netrel/netrel/solver/internal/schedule"
)

// findReliability is the first task. Where a preview is wanted, it makes one of whatever will not come at once.
func (s *solving) findReliability(ctx context.Context, study *measure.Study, r *Result) error {
	// Below this size, the measures of a network that is solved at a glance come at once too.
	const manyComponents = 1000
	find := bind(measure.Reliability, (*Result).setReliability)
	if !s.options.Preview || s.options.Method != Auto {
		return find(ctx, study, r)
	}
	if bind(measure.Glance, (*Result).setReliability)(ctx, study, r) == nil {
		if study.Net.Components() > manyComponents {
			s.reporter.publish(r)
			replays := func(t task) bool { return t.name == string(Importance) }
			s.preview(ctx, slices.DeleteFunc(s.previewable(), replays))
		}
		return nil
	}
	s.preview(ctx, append([]task{{reliabilityTask, find}}, s.previewable()...))
	var nextImportance time.Time
	return measure.Reliability(ctx, study, func(answer measure.Answer) {
		if r.Algorithm == "" || answer.Fails.Width() <= r.Unreliability.Width() {
			r.setReliability(study, answer)
		}
		if time.Now().After(nextImportance) {
			nextImportance = s.updateImportance()
		}
	})
}

// updateImportance lets the previewed importance follow the reliability's samples. It gives the time to do so again.
func (s *solving) updateImportance() time.Time {
	began := time.Now()
	if all, ok := measure.ImportanceSoFar(s.study); ok {
		s.result.setImportance(s.study, all)
		s.markPreviewed(string(Importance))
	}
	return time.Now().Add(schedule.AfterReport(schedule.BetweenReports, time.Since(began)))
}

func (s *solving) markPreviewed(name string) {
	if !slices.Contains(s.previewed, name) {
		s.previewed = append(s.previewed, name)
	}
}

// previewable lists the wanted measures that have a preview.
func (s *solving) previewable() (tasks []task) {
	for _, m := range s.options.wanted() {
		if m.previewed && len(s.study.Problem.Phases) == 0 {
			tasks = append(tasks, task{string(m.name), m.run})
		}
	}
	return tasks
}

// preview publishes a moment's sampled estimate for each task. It leaves errors and notes to the real attempts, which
// follow.
func (s *solving) preview(ctx context.Context, tasks []task) {
	quick := *s.study
	quick.Method = engineMethod(Sample)
	quick.Turn = schedule.Turn{}
	quick.Precision = max(quick.Precision, previewPrecision)
	quick.Note = func(string) {}
	for _, t := range tasks {
		moment, cancel := context.WithTimeout(ctx, previewTime(t, &quick))
		if t.run(moment, &quick, &s.result) == nil {
			s.markPreviewed(t.name)
			s.reporter.keep(s.tasks(), &s.result)
			s.reporter.publish(&s.result)
		}
		cancel()
	}
	s.study.Answer = quick.Answer
}

// previewPrecision is as narrow as a first estimate needs to be.
const previewPrecision = 0.02

// previewTime is longer in a network so large that a moment would give nothing.
func previewTime(t task, s *measure.Study) time.Duration {
	moment := schedule.MeasurePreview
	if t.name == reliabilityTask {
		moment = schedule.ReliabilityPreview
	}
	return max(moment, schedule.PreviewAComponent*time.Duration(s.Net.Components()))
}
