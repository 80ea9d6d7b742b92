package model

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// MaxDelay keeps a delay, counted in billionths, inside an int64.
const MaxDelay = 1e9

// MaxSteps bounds the parts of one phase.
const MaxSteps = 1000

// ErrNoTerminals marks a problem that lacks sources or targets.
var ErrNoTerminals = errors.New("terminals are missing")

// Index gives each component's number by its id.
type Index map[string]int

// Validate reports the first id, member or value that makes no sense. A problem
// that passes may still lack terminals or a time, which only solving needs.
func (p *Problem) Validate() error {
	_, err := Check(p)
	return err
}

// Check is Validate, and returns the index that it built on the way.
func Check(p *Problem) (Index, error) {
	c := checker{Problem: p, index: make(Index, p.Components())}
	checks := []func() error{c.components, c.links, c.risks, c.settings, c.correlations, c.phases}
	for _, check := range checks {
		if err := check(); err != nil {
			return nil, err
		}
	}
	return c.index, nil
}

type checker struct {
	*Problem
	index Index
}

// describe names a component for an error message.
func describe(p *Problem, c int) string {
	id, _ := p.Component(c)
	switch {
	case c < len(p.Vertices):
		return fmt.Sprintf("vertex %q", id)
	case c < len(p.Vertices)+len(p.Edges):
		return fmt.Sprintf("edge %q", id)
	default:
		return fmt.Sprintf("risk %q", id)
	}
}

func (c checker) components() error {
	for i := range c.Components() {
		id, failure := c.Component(i)
		if id == "" {
			return fmt.Errorf(`component %d has no "id"`, i+1)
		}
		c.index[id] = i
		if len(c.index) <= i {
			return fmt.Errorf("the id %q is used twice", id)
		}
		if err := failure.Check(); err != nil {
			return fmt.Errorf("%s: %w", describe(c.Problem, i), err)
		}
	}
	return nil
}

// CheckDelay reports a delay that is out of range.
func CheckDelay(delay float64) error {
	if !(delay >= 0 && delay <= MaxDelay) {
		return fmt.Errorf(`"delay" is %v, but must lie between 0 and %v`, delay, MaxDelay)
	}
	return nil
}

func (c checker) links() error {
	for _, v := range c.Vertices {
		if err := CheckDelay(v.Delay); err != nil {
			return fmt.Errorf("vertex %q: %w", v.ID, err)
		}
	}
	for _, e := range c.Edges {
		if err := CheckDelay(e.Delay); err != nil {
			return fmt.Errorf("edge %q: %w", e.ID, err)
		}
		for _, end := range [2]string{e.From, e.To} {
			if v, ok := c.index[end]; !ok || v >= len(c.Vertices) {
				return fmt.Errorf("edge %q: its end %q is not a vertex", e.ID, end)
			}
		}
	}
	return nil
}

// members checks that ids are distinct and name components numbered below limit.
func (c checker) members(ids []string, limit int, what string) error {
	seen := make(map[string]bool, len(ids))
	for _, id := range ids {
		if i, ok := c.index[id]; !ok || i >= limit {
			return fmt.Errorf("the member %q is not %s", id, what)
		}
		if seen[id] {
			return fmt.Errorf("the member %q is listed twice", id)
		}
		seen[id] = true
	}
	return nil
}

func (c checker) risks() error {
	for _, r := range c.Risks {
		if err := c.members(r.Members, len(c.Vertices)+len(c.Edges), "a vertex or an edge"); err != nil {
			return fmt.Errorf("risk %q: %w", r.ID, err)
		}
	}
	return nil
}

func (c checker) settings() error {
	if c.Time != nil && *c.Time != 0 && !isPositive(*c.Time) {
		return fmt.Errorf(`"time" is %v, but must be 0 or more`, *c.Time)
	}
	return c.terminals(c.Sources, c.Targets)
}

func (c checker) terminals(sources, targets []Group) error {
	for side, groups := range [2][]Group{sources, targets} {
		for i, g := range groups {
			err := c.members(g.Members, len(c.Vertices), "a vertex")
			if err == nil && (g.Need < 0 || g.Need > len(g.Members)) {
				err = fmt.Errorf(`"need" is %d, but the group has %d members`, g.Need, len(g.Members))
			}
			if err != nil {
				return fmt.Errorf("%s group %s: %w", sideNames[side], label(g.Name, i), err)
			}
		}
	}
	return nil
}

var sideNames = [2]string{"source", "target"}

// label names a list entry by its name, or failing that by its place.
func label(name string, position int) string {
	if name != "" {
		return fmt.Sprintf("%q", name)
	}
	return fmt.Sprint(position + 1)
}

func (c checker) correlations() error {
	taken := map[string]bool{}
	for i, set := range c.Correlations {
		err := c.members(set.Members, c.Components(), "a component")
		if err == nil {
			err = checkCopula(set)
		}
		if err != nil {
			return fmt.Errorf("correlation %d: %w", i+1, err)
		}
		for _, id := range set.Members {
			if taken[id] {
				return fmt.Errorf("correlation %d: %q is already in another correlation", i+1, id)
			}
			taken[id] = true
		}
	}
	return nil
}

func checkCopula(set Correlation) error {
	if set.Matrix == nil {
		if !isProbability(set.Rho) {
			return fmt.Errorf(`"rho" is %v, but must lie between 0 and 1`, set.Rho)
		}
		return nil
	}
	const rounding = 1e-9
	n := len(set.Members)
	wrongLength := func(row []float64) bool { return len(row) != n }
	if n == 0 || len(set.Matrix) != n || slices.ContainsFunc(set.Matrix, wrongLength) {
		return fmt.Errorf(`"matrix" must have %d rows of %d numbers, one for each member`, n, n)
	}
	for i, row := range set.Matrix {
		for j, x := range row {
			switch {
			case !(math.Abs(x) <= 1) || i == j && x != 1:
				const rule = "it needs 1 on the diagonal and −1 to 1 elsewhere"
				return fmt.Errorf(`"matrix" has %v in row %d, column %d; %s`, x, i+1, j+1, rule)
			case math.Abs(x-set.Matrix[j][i]) > rounding:
				return fmt.Errorf(`"matrix" is not symmetric in row %d, column %d`, i+1, j+1)
			}
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(mat.NewSymDense(n, slices.Concat(set.Matrix...)), false) || eigen.Values(nil)[0] < -rounding {
		return errors.New(`"matrix" is no correlation matrix: ` +
			"its pairs contradict each other (it has a negative eigenvalue)")
	}
	return nil
}

func (c checker) phases() error {
	for i, phase := range c.Phases {
		if err := c.phase(phase); err != nil {
			return fmt.Errorf("phase %s: %w", label(phase.Name, i), err)
		}
	}
	return nil
}

func (c checker) phase(phase Phase) error {
	if phase.Duration != 0 && !isPositive(phase.Duration) {
		return fmt.Errorf(`"duration" is %v, but must be 0 or more`, phase.Duration)
	}
	if phase.Steps < 0 || phase.Steps > MaxSteps {
		return fmt.Errorf(`"steps" is %d, but must lie between 1 and %d`, phase.Steps, MaxSteps)
	}
	if err := c.members(phase.Absent, c.Components(), "a component"); err != nil {
		return fmt.Errorf(`"absent": %w`, err)
	}
	for _, id := range slices.Sorted(maps.Keys(phase.Overrides)) {
		if err := c.override(id, phase.Overrides[id]); err != nil {
			return fmt.Errorf(`"overrides" of %q: %w`, id, err)
		}
	}
	return c.terminals(phase.Sources, phase.Targets)
}

func (c checker) override(id string, rates Rates) error {
	i, ok := c.index[id]
	if !ok {
		return errors.New("there is no such component")
	}
	_, failure := c.Component(i)
	switch {
	case IsWeibull(failure):
		return errors.New(`a component with a "shape" keeps its own life in every phase`)
	case !Ages(failure):
		return errors.New(`the component has no "mttf" to override`)
	case rates.MTTF != 0 && !isPositive(rates.MTTF):
		return fmt.Errorf(`"mttf" is %v, but must be above 0`, rates.MTTF)
	case rates.MTTR != 0 && !isPositive(rates.MTTR):
		return fmt.Errorf(`"mttr" is %v, but must be above 0`, rates.MTTR)
	}
	return nil
}

// CheckSolvable reports what a valid problem still lacks before it can be solved.
func CheckSolvable(p *Problem) error {
	for i, phase := range p.Phases {
		if err := checkPresent(p.Terminals(phase)); err != nil {
			return fmt.Errorf("phase %s: %w", label(phase.Name, i), err)
		}
	}
	if len(p.Phases) > 0 {
		return nil
	}
	if err := checkPresent(p.Sources, p.Targets); err != nil {
		return err
	}
	for c := range p.Components() {
		if _, f := p.Component(c); p.Time == nil && Ages(f) && f.kind != repairable {
			return fmt.Errorf(`%s has an "mttf" and no "mttr", so the design needs a "time"`, describe(p, c))
		}
	}
	return nil
}

func checkPresent(sources, targets []Group) error {
	if len(sources) == 0 && len(targets) == 0 {
		return fmt.Errorf("%w: there is no source and no target", ErrNoTerminals)
	}
	for side, groups := range [2][]Group{sources, targets} {
		if len(groups) == 0 {
			return fmt.Errorf("%w: there is no %s", ErrNoTerminals, sideNames[side])
		}
		for i, g := range groups {
			if len(g.Members) == 0 {
				return fmt.Errorf("%w: %s group %s has no members", ErrNoTerminals, sideNames[side], label(g.Name, i))
			}
		}
	}
	return nil
}
