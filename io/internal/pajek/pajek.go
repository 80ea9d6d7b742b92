// Package pajek reads Pajek's networks, as Pajek, NetworkX, igraph and Gephi write them.
package pajek

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
)

var opening = regexp.MustCompile(`(?i)\A(?:\s*(?:%|/\*).*\n)*\s*\*(?:network|vertices)\b`)

// Resembles reports whether the start of a text looks like Pajek's.
func Resembles(start []byte) bool { return opening.Match(start) }

// Read adds the first network of UTF-8 text to b. A vertex's id is its name, if all names differ, and else its number.
func Read(data []byte, b *foreign.Builder) error {
	r := reader{builder: b}
	r.row = r.beforeVertices
	for line := range bytes.Lines(data) {
		r.line++
		if err := r.readLine(strings.TrimSpace(string(line))); err != nil {
			return foreign.AtLine(r.line, err)
		}
	}
	if err := r.endSection(); err != nil {
		return foreign.AtLine(r.line, err)
	}
	if r.networks == 0 {
		return errors.New("the file has no line *Vertices, with which a Pajek network starts")
	}
	r.explain()
	return b.CountGraphs(r.networks, "Pajek network")
}

type reader struct {
	builder *foreign.Builder
	line    int
	// row reads a line of the current section.
	row      func(line string) error
	directed bool

	networks int
	// inExtra is set within a partition, a vector or the like, which has a line *Vertices of its own.
	inExtra bool
	extras  []string
	// vertices holds those that have a line, by number, until ids has been worked out.
	vertices map[int]vertex
	count    int
	ids      []string
	// firstMode counts the vertices of the first kind in a two-mode network, and is otherwise 0.
	firstMode int
	matrix    *matrix

	relations map[string]bool
	timedLine int
}

func (r *reader) readLine(line string) error {
	switch {
	case line == "" || line[0] == '%' || strings.HasPrefix(line, "/*"):
		return nil
	case line[0] != '*':
		return r.row(line)
	}
	if err := r.endSection(); err != nil {
		return err
	}
	fields := split(line)
	return r.startSection(strings.ToLower(fields[0]), fields[1:])
}

func skip(string) error { return nil }

func (r *reader) beforeVertices(line string) error {
	return fmt.Errorf("found %q where a Pajek network has *Vertices", words.Shorten(line, 40))
}

func (r *reader) startSection(name string, arguments []string) error {
	r.row = skip
	switch name {
	case "*network":
		r.inExtra = false
		if r.networks > 0 {
			return nil
		}
		return r.builder.Graph(foreign.Attribute{Name: "name", Value: strings.Join(arguments, " ")})
	case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		r.inExtra = true
		r.extras = append(r.extras, name)
	case "*vertices":
		if r.inExtra {
			return nil
		}
		r.networks++
		if r.networks == 1 {
			return r.startVertices(arguments)
		}
	case "*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix":
		return r.startEdges(name, arguments)
	default:
		return fmt.Errorf("netrel does not read the Pajek section %s", words.Shorten(name, 40))
	}
	return nil
}

func (r *reader) endSection() error {
	if r.matrix != nil {
		return r.addMatrix()
	}
	if r.vertices != nil {
		return r.addVertices()
	}
	return nil
}

func (r *reader) explain() {
	if len(r.extras) > 0 {
		r.builder.Note("Ignored these parts of the project: %s.", words.List(r.extras, 8))
	}
	if len(r.relations) > 1 {
		r.builder.Warn("The file has %d relations, and the edges of all were read as one network. "+
			"To study one, extract it first.", len(r.relations))
	}
	if r.timedLine > 0 {
		r.builder.Warn("The network changes over time (first at line %d). Everything that exists at any time was "+
			"read as one network. To study one moment, export just that.", r.timedLine)
	}
}

// split cuts a line at spaces. Text in double quotes is one field, without them, in which \" is a quote.
func split(line string) (fields []string) {
	if !strings.Contains(line, `"`) {
		return strings.Fields(line)
	}
	for _, match := range field.FindAllStringSubmatch(line, -1) {
		fields = append(fields, unescaper.Replace(match[1])+match[2])
	}
	return fields
}

var (
	field     = regexp.MustCompile(`"((?:\\.|.)*?)"(?:\s|$)|(\S+)`)
	unescaper = strings.NewReplacer(`\"`, `"`, `\\`, `\`, "&#34;", `"`)
)

func isNumber(field string) bool {
	_, err := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64)
	return err == nil
}

// isTime spots the times at which a vertex or edge exists, such as [3-7].
func isTime(field string) bool { return strings.HasPrefix(field, "[") }

// parameters reads the pairs of name and value that end a line. renamed gives the meanings of Pajek's own names.
func (r *reader) parameters(fields []string, renamed map[string]string) (attributes []foreign.Attribute, err error) {
	for len(fields) > 0 {
		name := fields[0]
		switch {
		case isTime(name):
			r.timedLine = cmp.Or(r.timedLine, r.line)
			return attributes, nil
		case len(fields) == 1:
			return nil, fmt.Errorf("%q has no value after it; a name with spaces needs quotes", words.Shorten(name, 40))
		}
		value := fields[1]
		if name != "p" || !isNumber(value) { // Pajek's p is a pattern such as Dots, but NetworkX writes any attribute
			name = cmp.Or(renamed[name], name)
		}
		attributes = append(attributes, foreign.Attribute{Name: name, Value: value})
		fields = fields[2:]
	}
	return attributes, nil
}
