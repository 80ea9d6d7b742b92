package pajek

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

var edgeParameters = map[string]string{"l": "label", "p": "pattern p"}

func (r *reader) startEdges(section string, arguments []string) error {
	switch {
	case r.networks == 0:
		return errors.New("the edges come before the line *Vertices")
	case r.networks > 1:
		return nil
	}
	if len(arguments) > 0 && strings.HasPrefix(arguments[0], ":") {
		r.addRelation(arguments[0])
	}
	r.directed = strings.HasPrefix(section, "*arcs")
	switch section {
	case "*matrix":
		r.matrix = &matrix{columns: r.count - r.firstMode, values: map[int]string{}}
		r.row = r.matrix.read
	case "*arcslist", "*edgeslist":
		r.row = r.neighbours
	default:
		r.row = r.edge
	}
	return nil
}

func (r *reader) addRelation(name string) {
	if r.relations == nil {
		r.relations = map[string]bool{}
	}
	r.relations[strings.Trim(name, ":")] = true
}

// edge reads: relation, two ends, value and parameters. All but the ends may be left out.
func (r *reader) edge(line string) error {
	fields := split(line)
	if strings.HasSuffix(fields[0], ":") {
		r.addRelation(fields[0])
		fields = fields[1:]
	}
	if len(fields) < 2 {
		return errors.New("an edge needs both of its ends")
	}
	rest, weight := fields[2:], foreign.Attribute{Name: "weight"}
	if len(rest) > 0 && isNumber(rest[0]) {
		weight.Value = rest[0]
		rest = rest[1:]
	}
	attributes, err := r.parameters(rest, edgeParameters)
	if err != nil {
		return err
	}
	return r.link(fields[0], fields[1], foreign.WithFallbacks(attributes, weight))
}

// neighbours reads a vertex, and then each vertex that it has an edge to.
func (r *reader) neighbours(line string) error {
	fields := strings.Fields(line)
	for _, neighbour := range fields[1:] {
		if err := r.link(fields[0], strings.TrimPrefix(neighbour, "-"), nil); err != nil { // the sign is its value
			return err
		}
	}
	return nil
}

func (r *reader) link(first, second string, attributes []foreign.Attribute) error {
	from, err := r.number(first)
	if err != nil {
		return err
	}
	to, err := r.number(second)
	if err != nil {
		return err
	}
	return r.builder.Edge("", r.ids[from-1], r.ids[to-1], r.directed, attributes)
}

// matrix holds the cells that are not 0, by their place in reading order. A row may run over several lines.
type matrix struct {
	columns, cells int
	values         map[int]string
}

func (m *matrix) read(line string) error {
	for cell := range strings.FieldsSeq(line) {
		value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		if err != nil {
			return fmt.Errorf("%q in the matrix is not a number", words.Shorten(cell, 40))
		}
		if value != 0 {
			m.values[m.cells] = strconv.FormatFloat(value, 'g', -1, 64)
		}
		m.cells++
	}
	if len(m.values) > foreign.MaxComponents {
		return foreign.ErrTooLarge
	}
	return nil
}

func (m *matrix) isSymmetric() bool {
	for at, value := range m.values {
		if m.values[at%m.columns*m.columns+at/m.columns] != value {
			return false
		}
	}
	return true
}

// addMatrix adds an edge for each cell.
// In a two-mode network the rows are one kind of vertex, and the columns the other.
func (r *reader) addMatrix() error {
	m := r.matrix
	r.matrix = nil
	rows := r.count
	if r.firstMode > 0 {
		rows = r.firstMode
	}
	if m.cells != rows*m.columns {
		return fmt.Errorf("the matrix has %d cells, but needs %d rows of %d", m.cells, rows, m.columns)
	}
	symmetric := r.firstMode == 0 && m.isSymmetric()
	if symmetric {
		r.builder.Note("The matrix is symmetric, so each pair of cells was read as one two-way edge.")
	}
	for _, at := range slices.Sorted(maps.Keys(m.values)) {
		from, to := at/m.columns, r.firstMode+at%m.columns
		if symmetric && from > to {
			continue
		}
		weight := []foreign.Attribute{{Name: "weight", Value: m.values[at]}}
		if err := r.builder.Edge("", r.ids[from], r.ids[to], !symmetric && r.firstMode == 0, weight); err != nil {
			return err
		}
	}
	return nil
}
