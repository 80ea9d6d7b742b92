// Package dot reads Graphviz files through Graphviz itself, and writes them.
package dot

import (
	"context"
	"errors"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/graphviz"
)

// Reading may take a fixed time, and some more for each byte. A few lines can describe billions of edges.
const leastTime, timePerByte = 15 * time.Second, 10 * time.Microsecond

var errTooSlow = errors.New("the Graphviz engine took too long over the file")

var opening = regexp.MustCompile(`(?im)^\s*(?:strict\s+)?(?:di)?graph\b[^\[{]*\{`)

// Resembles reports whether the start of a text looks like DOT.
func Resembles(start []byte) bool { return opening.Match(start) }

// Read adds the graph of UTF-8 text to b.
func Read(ctx context.Context, data []byte, b *foreign.Builder) error {
	ctx, cancel := context.WithTimeoutCause(ctx, leastTime+time.Duration(len(data))*timePerByte, errTooSlow)
	defer cancel()
	data, settings := cutSettings(data)
	output, err := graphviz.Run(ctx, "nop", "dot_json", data)
	if err != nil {
		return err
	}
	g, err := parse(output)
	if err != nil {
		return err
	}
	if settings != "" {
		g.own.take(foreign.SettingsAttribute)
		g.own = append(g.own, foreign.Attribute{Name: foreign.SettingsAttribute, Value: settings})
	}
	r := reader{builder: b, directed: g.own.take("directed") == "true", unescape: func(s string) string { return s }}
	subgraphs := g.own.takeNumber("_subgraph_cnt")
	graphs := g.own.takeNumber(graphviz.CountAttribute)
	if foreign.ValueOf(g.own, foreign.SettingsAttribute) != "" { // only our own files escape their ids
		r.unescape = unescaper.Replace
	}
	for _, a := range g.own {
		if a.Name == "name" && strings.HasPrefix(a.Value, "%") { // what Graphviz calls a graph with no name
			continue
		}
		if err := b.Graph(foreign.Attribute{Name: a.Name, Value: r.unescape(a.Value)}); err != nil {
			return err
		}
	}
	if err := r.addNetwork(g.objects, subgraphs, g.edges); err != nil {
		return err
	}
	return b.CountGraphs(graphs, "DOT graph")
}

type reader struct {
	builder  *foreign.Builder
	directed bool
	unescape func(string) string
}

// addNetwork adds the objects from firstNode on, and the edges, but for those that are there only to steer the layout.
func (r reader) addNetwork(objects []object, firstNode int, edges []object) error {
	names, linked := make([]string, len(objects)), make([]bool, len(objects))
	for i := firstNode; i < len(objects); i++ {
		names[i] = r.unescape(objects[i].take("name"))
	}
	r.builder.ExpectVertices(max(len(objects)-firstNode, 0))
	r.builder.Expect(len(edges))
	var hiddenEdges, hiddenNodes []string
	ends := make([][2]int, len(edges))
	for i := range edges {
		tail, head := edges[i].takeNumber("tail"), edges[i].takeNumber("head")
		if max(tail, head) >= len(names) || min(tail, head) < 0 {
			return errors.New("the answer from Graphviz has an edge to nowhere")
		}
		ends[i] = [2]int{tail, head}
		if isInvisibleEdge(edges[i]) {
			hiddenEdges = append(hiddenEdges, strconv.Quote(names[tail]+"–"+names[head]))
			continue
		}
		linked[tail], linked[head] = true, true
	}
	for i := firstNode; i < len(objects); i++ {
		if isInvisible(objects[i]) && !linked[i] {
			hiddenNodes = append(hiddenNodes, strconv.Quote(names[i]))
			continue
		}
		if err := r.builder.Vertex(names[i], r.translate(objects[i], names[i])); err != nil {
			return err
		}
	}
	for i, edge := range edges {
		if isInvisibleEdge(edge) {
			continue
		}
		if err := r.addEdge(edge, names[ends[i][0]], names[ends[i][1]]); err != nil {
			return err
		}
	}
	r.noteHidden(hiddenEdges, "invisible edge", "invisible edges")
	r.noteHidden(hiddenNodes, "invisible node with no edges", "invisible nodes with no edges")
	return nil
}

func (r reader) noteHidden(names []string, one, many string) {
	if len(names) > 0 {
		r.builder.Note("Left out %s, which Graphviz does not draw: %s.",
			words.Count(len(names), one, many), words.List(names, 8))
	}
}

var invisibleStyle = regexp.MustCompile(`\binvis(?:ible)?\b`)

func isInvisible(o object) bool { return invisibleStyle.MatchString(foreign.ValueOf(o, "style")) }

func isInvisibleEdge(o object) bool {
	color := strings.ToLower(foreign.ValueOf(o, "color"))
	return isInvisible(o) || color == "invis" || color == "transparent" || color == "none"
}

func (r reader) addEdge(edge object, tail, head string) error {
	dir := strings.ToLower(edge.take("dir"))
	if !slices.Contains([]string{"forward", "back", "both", "none"}, dir) {
		dir = map[bool]string{false: "none", true: "forward"}[r.directed]
	}
	atTail := edge.take("arrowtail") != "none" && (dir == "back" || dir == "both")
	atHead := edge.take("arrowhead") != "none" && (dir == "forward" || dir == "both")
	from, to, directed := foreign.ByArrows(tail, head, atTail, atHead)
	edge.take("pos") // its curve
	return r.builder.Edge("", from, to, directed, r.translate(edge, ""))
}

// translate turns Graphviz's labels and positions into plain attributes. name is the node's, if it is one.
func (r reader) translate(o object, name string) []foreign.Attribute {
	o.take("_gvid")
	place := position(o.take("pos"))
	isRecord := strings.HasSuffix(foreign.ValueOf(o, "shape"), "record")
	for i, a := range o {
		switch a.Name {
		case "label", "xlabel":
			o[i] = foreign.Attribute{Name: "label", Value: labelText(a.Value, name, isRecord)}
		case shapeAttribute:
			o[i].Name = "shape"
		default:
			o[i].Value = r.unescape(a.Value)
		}
	}
	return foreign.WithFallbacks(o, place...)
}

// position reads "x,y", in which y grows upwards.
func position(pos string) []foreign.Attribute {
	parts := strings.Split(strings.TrimSuffix(strings.TrimSpace(pos), "!"), ",")
	if len(parts) < 2 {
		return nil
	}
	return foreign.PlotPosition(parts[0], parts[1])
}

var (
	tags        = regexp.MustCompile(`<[^>]*>`)
	htmlTags    = regexp.MustCompile(`(?i)<(?:table|font|br|b|i|u|o|s|sub|sup)[\s/>]`)
	recordMarks = strings.NewReplacer("{", " ", "}", " ", "|", " ")
)

// labelText gives a label as Graphviz would show it, or "" for a node's own name.
func labelText(text, name string, isRecord bool) string {
	if text == `\N` {
		return ""
	}
	if isRecord || htmlTags.MatchString(text) {
		text = strings.Join(strings.Fields(recordMarks.Replace(tags.ReplaceAllString(text, " "))), " ")
	}
	if strings.Contains(text, `\`) {
		text = strings.NewReplacer(`\\`, `\`, `\N`, name, `\n`, "\n", `\l`, "\n", `\r`, "\n").Replace(text)
	}
	return html.UnescapeString(text)
}
