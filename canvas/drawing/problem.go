package drawing

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/netrel/netrel/canvas/drawing/internal/declared"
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
		const tooFew = `the area %q has a "need" of %d, but the sensors that cover all of it number %d`
		return nil, fmt.Errorf(tooFew, cmp.Or(g.Name, g.Area.ID), max(g.Required(), 1), len(g.Members))
	}
	return d.problem()
}

func (d *Design) problem() (*solver.Problem, error) {
	if err := d.checkSettings(); err != nil {
		return nil, err
	}
	p := &solver.Problem{IdleRests: d.Idle == Rests}
	if d.Each == Target {
		p.Each = solver.EachTarget
	}
	if d.Time.set {
		p.Time = new(d.Time.value)
	}
	for _, add := range []func(*solver.Problem) error{d.addVertices, d.addEdges, d.addDependence, d.addPhases} {
		if err := add(p); err != nil {
			return nil, err
		}
	}
	var err error
	p.Sources, p.Targets, err = solverTerminals(d.Sources, d.Targets)
	if err != nil {
		return nil, err
	}
	return p, nil
}

// checkSettings checks all that the solver is not told of.
func (d *Design) checkSettings() error {
	if d.Each != "" && d.Each != Source && d.Each != Target {
		return fmt.Errorf(`"each" is %q, but must be "source" or "target"`, d.Each)
	}
	if d.Idle != "" && d.Idle != Ages && d.Idle != Rests {
		return fmt.Errorf(`"idle" is %q, but must be "ages" or "rests"`, d.Idle)
	}
	if err := d.Defaults.check(); err != nil {
		return err
	}
	if err := d.Radio.check(); err != nil {
		return fmt.Errorf(`"radio": %w`, err)
	}
	return cmp.Or(d.Requirements.check(), d.checkNotes(), d.checkAreas(), d.Background.check())
}

func (d *Defaults) check() error {
	return cmp.Or(
		d.Vertex.check("vertex"), d.Edge.check("edge"),
		d.Sensor.check("sensor"), d.Relay.check("relay"), d.Gateway.check("gateway"),
	)
}

func (d *Default) check(name string) error {
	if err := cmp.Or(d.Check(), checkEach(equipmentNumbers, &d.Equipment)); err != nil {
		return fmt.Errorf("the default %s: %w", name, err)
	}
	return nil
}

func (v *Values) checkedModel() (solver.Failure, error) {
	if err := checkEach(limitedValues, v); err != nil {
		return solver.Failure{}, err
	}
	return v.Model()
}

func (d *Design) addVertices(p *solver.Problem) error {
	p.Vertices = make([]solver.Vertex, len(d.Vertices))
	for i := range d.Vertices {
		v := &d.Vertices[i]
		values := d.VertexValues(v)
		failure, err := values.checkedModel()
		err = cmp.Or(d.checkKind(v), v.checkPosition(), err, checkEach(equipmentNumbers, &v.Equipment))
		if err != nil {
			return fmt.Errorf("vertex %q: %w", v.ID, err)
		}
		relays := d.VertexEquipment(v).Relays.Or(true)
		p.Vertices[i] = solver.Vertex{ID: v.ID, Failure: failure, Delay: values.Delay.value, NoRelay: !relays}
	}
	return nil
}

func (d *Design) checkKind(v *Vertex) error {
	if v.Kind != "" && d.Defaults.Of(v.Kind) == &d.Defaults.Vertex {
		return fmt.Errorf(`"kind" is %q, but must be "sensor", "relay" or "gateway"`, v.Kind)
	}
	return nil
}

func (v *Vertex) checkPosition() error {
	farthest := max(math.Abs(v.X.value), math.Abs(v.Y.value), math.Abs(v.Z.value))
	if !declared.Coordinate.Allow(farthest) {
		return fmt.Errorf("a coordinate is %v, but must %s", farthest, declared.Coordinate.Rule)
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
		if err := cmp.Or(checkEach(edgeNumbers, e), err); err != nil {
			return fmt.Errorf("edge %q: %w", e.ID, err)
		}
		p.Edges[i] = solver.Edge{
			ID: e.ID, From: e.From, To: e.To, Directed: d.IsDirected(e), Failure: failure, Delay: values.Delay.value,
		}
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
		converted := solver.Correlation{Members: set.Members, Rho: set.Rho.value, Matrix: set.Matrix}
		p.Correlations = append(p.Correlations, converted)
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
	out = solver.Phase{
		Name: p.Name, Duration: p.Duration.value, Absent: p.Absent, Steps: p.Steps.value,
		Overrides: map[string]solver.Rates{},
	}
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
	out.Sources, out.Targets, err = solverTerminals(p.Sources, p.Targets)
	return out, err
}

func solverGroups(role Role, groups []Group) (converted []solver.Group, err error) {
	for i, g := range groups {
		need := g.Need.value
		if g.Need.set && need < 1 {
			return nil, fmt.Errorf(`%s group %d: "need" is %d, but must be 1 or more`, role, i+1, need)
		}
		if g.Area != nil { // an area with too few sensors is valid, though it cannot be solved
			need = min(need, len(g.Members))
		}
		converted = append(converted, solver.Group{Name: g.Name, Members: g.Members, Need: need})
	}
	return converted, nil
}

func solverTerminals(sources, targets []Group) (from, to []solver.Group, err error) {
	from, sourceErr := solverGroups(Source, sources)
	to, targetErr := solverGroups(Target, targets)
	return from, to, cmp.Or(sourceErr, targetErr)
}
