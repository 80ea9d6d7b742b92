package drawing

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/netrel/netrel/solver"
)

// Validate reports the first id, key or value that makes no sense. A design with
// no terminals is valid: it can be drawn and saved, though not solved.
func (d *Design) Validate() error {
	problem, err := d.problem()
	if err != nil {
		return err
	}
	return problem.Validate()
}

// Problem gives the design as the solver takes it, with the defaults applied.
// The two share their lists of ids.
func (d *Design) Problem() (*solver.Problem, error) {
	if uncovered := d.Uncovered(); len(uncovered) > 0 {
		g := uncovered[0]
		return nil, fmt.Errorf(`the area %q has a "need" of %d, but the sensors that cover all of it number %d`, cmp.Or(g.Name, g.Area.ID), max(g.Required(), 1), len(g.Members))
	}
	return d.problem()
}

func (d *Design) problem() (*solver.Problem, error) {
	p := &solver.Problem{IdleRests: d.Idle == Rests}
	if d.Each == Target {
		p.Each = solver.EachTarget
	}
	if d.Time.set {
		p.Time = new(d.Time.value)
	}
	for _, convert := range []func(*solver.Problem) error{d.checkSettings, d.addVertices, d.addEdges, d.addDependence, d.addPhases} {
		if err := convert(p); err != nil {
			return nil, err
		}
	}
	var err error
	if p.Sources, p.Targets, err = solverGroups(d.Sources, d.Targets); err != nil {
		return nil, err
	}
	return p, nil
}

func (d *Design) checkSettings(*solver.Problem) error {
	if d.Each != "" && d.Each != Source && d.Each != Target {
		return fmt.Errorf(`"each" is %q, but must be "source" or "target"`, d.Each)
	}
	if d.Idle != "" && d.Idle != Ages && d.Idle != Rests {
		return fmt.Errorf(`"idle" is %q, but must be "ages" or "rests"`, d.Idle)
	}
	for i, defaults := range []*Default{&d.Defaults.Vertex, &d.Defaults.Edge, &d.Defaults.Sensor, &d.Defaults.Relay, &d.Defaults.Gateway} {
		if err := cmp.Or(defaults.Check(), defaults.check()); err != nil {
			return fmt.Errorf("the default %s: %w", []Kind{"vertex", "edge", Sensor, Relay, Gateway}[i], err)
		}
	}
	if err := d.Radio.check(); err != nil {
		return fmt.Errorf(`"radio": %w`, err)
	}
	return cmp.Or(d.Requirements.validate(), d.checkDecor())
}

func (v Values) checkedModel() (solver.Failure, error) {
	if err := v.Check(); err != nil {
		return solver.Failure{}, err
	}
	return v.Model()
}

// maxCoordinate leaves room to square a distance.
const maxCoordinate = 1e15

func (d *Design) addVertices(p *solver.Problem) error {
	p.Vertices = make([]solver.Vertex, len(d.Vertices))
	for i := range d.Vertices {
		v := &d.Vertices[i]
		values := d.VertexValues(v)
		failure, err := values.checkedModel()
		if far := max(math.Abs(v.X.value), math.Abs(v.Y.value), math.Abs(v.Z.value)); !(far <= maxCoordinate) {
			err = fmt.Errorf("a coordinate is %v, but must be within ±%v", far, maxCoordinate)
		}
		if v.Kind != "" && d.Defaults.Of(v.Kind) == &d.Defaults.Vertex {
			err = fmt.Errorf(`"kind" is %q, but must be "sensor", "relay" or "gateway"`, v.Kind)
		}
		if err = cmp.Or(err, v.check()); err != nil {
			return fmt.Errorf("vertex %q: %w", v.ID, err)
		}
		p.Vertices[i] = solver.Vertex{ID: v.ID, Failure: failure, Delay: values.Delay.value, NoRelay: !d.VertexEquipment(v).Relays.Or(true)}
	}
	return nil
}

func (d *Design) addEdges(p *solver.Problem) error {
	p.Edges = make([]solver.Edge, len(d.Edges))
	for i, values := range d.EachEdgeValues() {
		e := &d.Edges[i]
		failure, err := values.checkedModel()
		if err != nil && (e.Per.set || d.Defaults.Edge.Per.set) && math.IsNaN(d.Length(e)) {
			err = errors.New(`values "per" length need a "length", or two ends with positions`)
		}
		if err = cmp.Or(checkLength("length", e.Length), err); err != nil {
			return fmt.Errorf("edge %q: %w", e.ID, err)
		}
		p.Edges[i] = solver.Edge{ID: e.ID, From: e.From, To: e.To, Directed: d.IsDirected(e), Failure: failure, Delay: values.Delay.value}
	}
	return nil
}

func (d *Design) addDependence(p *solver.Problem) error {
	for _, risk := range d.Risks {
		failure, err := risk.checkedModel()
		if err != nil {
			return fmt.Errorf("risk %q: %w", risk.ID, err)
		}
		p.Risks = append(p.Risks, solver.Risk{ID: risk.ID, Failure: failure, Members: risk.Members})
	}
	for i, set := range d.Correlations {
		if set.Rho.set == (set.Matrix != nil) {
			return fmt.Errorf(`correlation %d: it needs either "rho" or "matrix"`, i+1)
		}
		p.Correlations = append(p.Correlations, solver.Correlation{Members: set.Members, Rho: set.Rho.value, Matrix: set.Matrix})
	}
	return nil
}

func (d *Design) addPhases(p *solver.Problem) error {
	for i, phase := range d.Phases {
		converted, err := phase.convert()
		if err != nil {
			return fmt.Errorf("phase %d: %w", i+1, err)
		}
		p.Phases = append(p.Phases, converted)
	}
	return nil
}

// convert refuses the zeros that the solver would read as "left out".
func (p Phase) convert() (out solver.Phase, err error) {
	out = solver.Phase{Name: p.Name, Duration: p.Duration.value, Absent: p.Absent, Steps: p.Steps.value, Overrides: map[string]solver.Rates{}}
	if !p.Duration.set {
		return out, errors.New(`it has no "duration"`)
	}
	if p.Steps == Some(0) {
		return out, errors.New(`"steps" is 0, but must be 1 or more`)
	}
	for id, override := range p.Overrides {
		if override.MTTF == Some(0.0) || override.MTTR == Some(0.0) {
			return out, fmt.Errorf(`"overrides" of %q: "mttf" and "mttr" must be above 0`, id)
		}
		out.Overrides[id] = solver.Rates{MTTF: override.MTTF.value, MTTR: override.MTTR.value}
	}
	out.Sources, out.Targets, err = solverGroups(p.Sources, p.Targets)
	return out, err
}

func solverGroups(sources, targets []Group) (from, to []solver.Group, err error) {
	var sides [2][]solver.Group
	for side, groups := range [2][]Group{sources, targets} {
		for i, g := range groups {
			if g.Need.set && g.Need.value < 1 {
				return nil, nil, fmt.Errorf(`%s group %d: "need" is %d, but must be 1 or more`, [2]Role{Source, Target}[side], i+1, g.Need.value)
			}
			if g.Area != nil { // too few sensors is a fault of the layout, not of the file
				g.Need.value = min(g.Need.value, len(g.Members))
			}
			sides[side] = append(sides[side], solver.Group{Name: g.Name, Members: g.Members, Need: g.Need.value})
		}
	}
	return sides[0], sides[1], nil
}
