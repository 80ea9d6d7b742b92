// Package dot reads Graphviz files through Graphviz itself, and writes them.
package dot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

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
	output, err := graphviz.Run(ctx, "nop", "dot_json", data)
	if err != nil {
		return err
	}
	g, err := parse(output)
	if err != nil {
		return err
	}
	r := reader{b, g.own.take("directed") == "true", func(s string) string { return s }}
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
	names := make([]string, len(g.objects))
	for i := subgraphs; i < len(names) && err == nil; i++ {
		names[i] = r.unescape(g.objects[i].take("name"))
		err = b.Vertex(names[i], r.translate(g.objects[i], names[i]))
	}
	for i := 0; i < len(g.edges) && err == nil; i++ {
		err = r.addEdge(g.edges[i], names)
	}
	return cmp.Or(err, b.CountGraphs(graphs, "DOT graph"))
}

type reader struct {
	builder  *foreign.Builder
	directed bool
	unescape func(string) string
}

func (r reader) addEdge(edge object, names []string) error {
	tail, head := edge.takeNumber("tail"), edge.takeNumber("head")
	dir := strings.ToLower(edge.take("dir"))
	if max(tail, head) >= len(names) || min(tail, head) < 0 {
		return errors.New("the answer from Graphviz has an edge to nowhere")
	}
	if !slices.Contains([]string{"forward", "back", "both", "none"}, dir) {
		dir = map[bool]string{false: "none", true: "forward"}[r.directed]
	}
	atTail := edge.take("arrowtail") != "none" && (dir == "back" || dir == "both")
	atHead := edge.take("arrowhead") != "none" && (dir == "forward" || dir == "both")
	from, to, directed := foreign.ByArrows(names[tail], names[head], atTail, atHead)
	edge.take("pos") // its curve
	return r.builder.Edge("", from, to, directed, r.translate(edge, ""))
}

// translate turns Graphviz's labels and positions into plain attributes. name is the node's, if it is one.
func (r reader) translate(o object, name string) []foreign.Attribute {
	o.take("_gvid")
	place := position(o.take("pos"))
	isRecord := strings.HasSuffix(foreign.ValueOf(o, "shape"), "record")
	for i, a := range o {
		if a.Name == "label" || a.Name == "xlabel" {
			o[i] = foreign.Attribute{Name: "label", Value: labelText(a.Value, name, isRecord)}
		} else {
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
	if y, err := strconv.ParseFloat(strings.TrimSpace(parts[1]), 64); err == nil {
		parts[1] = fmt.Sprint(0 - y)
	}
	return []foreign.Attribute{{Name: "x", Value: parts[0]}, {Name: "y", Value: parts[1]}}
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
