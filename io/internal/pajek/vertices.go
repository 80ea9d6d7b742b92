package pajek

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

type vertex struct {
	name       string
	line       int
	position   []foreign.Attribute
	attributes []foreign.Attribute
}

var shapes = []string{"ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"}

// Pajek's q shapes a diamond. As a probability it would make the vertex fail.
var vertexParameters = map[string]string{"q": "diamond ratio q"}

// startVertices takes the number of vertices, and for a two-mode network how many are of the first kind.
func (r *reader) startVertices(arguments []string) (err error) {
	if len(arguments) > 0 {
		r.count, err = strconv.Atoi(arguments[0])
	}
	if len(arguments) == 0 || err != nil || r.count < 0 {
		return errors.New("*Vertices needs the number of vertices after it")
	}
	if r.count > foreign.MaxComponents {
		return foreign.ErrTooLarge
	}
	if len(arguments) > 1 {
		first, _ := strconv.Atoi(arguments[1]) // anything else is a remark
		r.firstMode = min(max(first, 0), r.count)
	}
	r.vertices = map[int]vertex{}
	r.row = r.vertex
	return nil
}

// number reads the number of a vertex.
func (r *reader) number(field string) (int, error) {
	n, err := strconv.Atoi(field)
	if err != nil || n < 1 || n > r.count {
		return 0, fmt.Errorf("%q is not the number of a vertex, from 1 to %d", words.Shorten(field, 40), r.count)
	}
	return n, nil
}

// vertex reads: number, name, x, y, z, shape and parameters. All but the first may be left out.
func (r *reader) vertex(line string) error {
	fields := split(line)
	n, err := r.number(fields[0])
	if err != nil {
		return err
	}
	if _, twice := r.vertices[n]; twice {
		return fmt.Errorf("vertex %d is listed twice", n)
	}
	v := vertex{line: r.line}
	fields = fields[1:]
	if len(fields) > 0 {
		v.name = fields[0]
		fields = fields[1:]
	}
	for axis := 0; len(fields) > 0 && isNumber(fields[0]); axis++ {
		if axis < 2 { // z only orders the drawing
			v.position = append(v.position, foreign.Attribute{Name: "xy"[axis : axis+1], Value: fields[0]})
		}
		fields = fields[1:]
	}
	if startsWithShape(fields, len(v.position) == 2) {
		fields = fields[1:]
	}
	v.attributes, err = r.parameters(fields, vertexParameters)
	r.vertices[n] = v
	return err
}

// startsWithShape knows Pajek's own shapes. After a position, any word that is left over from the pairs is one too.
func startsWithShape(fields []string, afterPosition bool) bool {
	if len(fields) == 0 {
		return false
	}
	isTimed := slices.ContainsFunc(fields, isTime)
	return slices.Contains(shapes, strings.ToLower(fields[0])) || afterPosition && len(fields)%2 == 1 && !isTimed
}

func (r *reader) addVertices() error {
	vertices := r.vertices
	r.vertices = nil
	r.builder.ExpectVertices(r.count)
	r.ids = make([]string, r.count)
	byName, placed := r.namesDiffer(vertices), positionsDiffer(vertices)
	for i := range r.ids {
		v := vertices[i+1]
		r.ids[i] = strconv.Itoa(i + 1)
		if byName {
			r.ids[i] = cmp.Or(v.name, r.ids[i])
		} else {
			v.attributes = foreign.WithFallbacks(v.attributes, foreign.Attribute{Name: "label", Value: v.name})
		}
		if placed {
			v.attributes = foreign.WithFallbacks(v.attributes, v.position...)
		}
		if err := r.builder.Vertex(r.ids[i], v.attributes); err != nil {
			return foreign.AtLine(v.line, err)
		}
	}
	if !byName {
		r.builder.Note("Some vertices share a name, so each has its number as its id, and its name as its label.")
	}
	return nil
}

// namesDiffer reports whether names can serve as ids, with its number for a vertex that has none.
func (r *reader) namesDiffer(vertices map[int]vertex) bool {
	seen := make(map[string]bool, len(vertices))
	for _, v := range vertices {
		n, err := r.number(v.name)
		if seen[v.name] || err == nil && vertices[n].name == "" {
			return false
		}
		seen[v.name] = v.name != ""
	}
	return true
}

// positionsDiffer is false where every vertex stands on one spot, which is how NetworkX writes no positions.
func positionsDiffer(vertices map[int]vertex) bool {
	for _, v := range vertices {
		if !slices.Equal(v.position, vertices[1].position) {
			return true
		}
	}
	return false
}
