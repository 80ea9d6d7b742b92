package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/internal/table"
	"github.com/netrel/netrel/solver"
)

// cell gives a number for a spreadsheet, which has no place for infinity or NaN.
func cell(x float64) any {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil
	}
	return x
}

func optionalCell(n drawing.Number) any { return cell(n.Or(math.NaN())) }

func estimateCells(e solver.Estimate) []any {
	return []any{cell(e.Value), cell(e.Low), cell(e.High), string(e.Method)}
}

// page gathers rows from every entry, under a first column that names the design.
func (r *Report) page(name, header string, rows func(e Entry, add func(cells ...any))) table.Page {
	page := table.Page{Name: name, HasHeader: true, Rows: [][]any{{"design"}}}
	for heading := range strings.SplitSeq(header, ",") {
		page.Rows[0] = append(page.Rows[0], heading)
	}
	for _, e := range r.Entries {
		rows(e, func(cells ...any) { page.Rows = append(page.Rows, append([]any{e.Name}, cells...)) })
	}
	return page
}

func (r *Report) csv() ([]byte, error) { return table.Delimited(r.componentsPage().Rows, ','), nil }

func (r *Report) xlsx() ([]byte, error) {
	distribution := func(name string, of func(*solver.Result) *solver.Distribution) table.Page {
		return r.page(name, strings.ToLower(name)+",probability,cumulative,method", func(e Entry, add func(...any)) {
			total := 0.0
			for i := 0; of(e.Result) != nil && i < len(of(e.Result).Points); i++ {
				point := of(e.Result).Points[i]
				total += point.Probability
				add(point.Delay, point.Probability, total, string(of(e.Result).Mean.Method))
			}
		})
	}
	pages := []table.Page{
		r.page("Summary", "measure,value,low,high,method", summaryRows),
		r.componentsPage(),
		distribution("Delay", func(r *solver.Result) *solver.Distribution { return r.Delay }),
		distribution("Hops", func(r *solver.Result) *solver.Distribution { return r.Hops }),
		r.page("Cut sets", "probability,size,members", func(e Entry, add func(...any)) {
			for _, cut := range e.Result.Cuts {
				add(cut.Probability, len(cut.Members), strings.Join(cut.Members, ", "))
			}
		}),
		r.page("Over time", "hours,reliability,low,high,method", curveRows),
		r.page("Phases", "phase,moment,reliability,low,high,method", phaseRows),
		r.page("Terminals", "role,group,need,member", terminalRows),
		r.page("Requirements", "requirement,limit,least probability,outcome", func(e Entry, add func(...any)) {
			for _, check := range e.checks() {
				add(check.Requirement, cell(*cmp.Or(check.Limit, new(math.NaN()))), check.Least, string(check.Outcome))
			}
		}),
		r.page("About", "note", func(e Entry, add func(...any)) {
			for _, line := range append([]string{r.byline(), words.Requirement(e.Design)}, e.assumptions()...) {
				add(line)
			}
		}),
	}
	return table.Pack(slices.DeleteFunc(pages, func(p table.Page) bool { return len(p.Rows) == 1 }))
}

func summaryRows(e Entry, add func(...any)) {
	for _, m := range e.measures(drawing.Number{}) {
		add(append([]any{m.name}, estimateCells(m.Estimate)...)...)
	}
	add(append([]any{"Cost"}, estimateCells(known(e.Design.Cost()))...)...)
}

func terminalRows(e Entry, add func(...any)) {
	for _, role := range []drawing.Role{drawing.Source, drawing.Target} {
		for i, g := range *e.Design.Groups(role) {
			for _, id := range g.Members {
				add(string(role), cmp.Or(g.Name, fmt.Sprint(i+1)), g.Required(), id)
			}
		}
	}
}

func (r *Report) componentsPage() table.Page {
	const header = "id,type,label,from,to,directed,p,q,mttf,shape,mttr,delay,cost,birnbaum,birnbaum low,birnbaum high,method," +
		"improvement,criticality,raw,rrw,fussell vesely,single point,reach,reach low,reach high,reach method"
	return r.page("Components", header, func(e Entry, add func(...any)) {
		d, single := e.Design, map[string]bool{}
		for _, id := range e.Result.SinglePoints {
			single[id] = true
		}
		row := func(id string, what []any, v drawing.Values) {
			up, down := scene.OwnChance(d, v)
			inputs := []any{cell(up), cell(down), optionalCell(v.MTTF), optionalCell(v.Shape), optionalCell(v.MTTR), optionalCell(v.Delay), optionalCell(v.Cost)}
			importance, cuts, reach := make([]any, 8), make([]any, 2), make([]any, 4)
			if c, ok := e.Result.Importance[id]; ok {
				importance = []any{cell(c.Birnbaum), cell(c.Low), cell(c.High), string(c.Method), cell(c.Improvement), cell(c.Criticality), cell(c.RAW), cell(c.RRW)}
			}
			if e.Result.Cuts != nil {
				cuts = []any{e.Result.FussellVesely[id], single[id]}
			}
			if estimate, ok := e.Result.Reach[id]; ok {
				reach = estimateCells(estimate)
			}
			add(slices.Concat([]any{id}, what, inputs, importance, cuts, reach)...)
		}
		for i := range d.Vertices {
			v := &d.Vertices[i]
			row(v.ID, []any{"vertex", v.Label, nil, nil, nil}, d.VertexValues(v))
		}
		for i, values := range d.EachEdgeValues() {
			edge := &d.Edges[i]
			row(edge.ID, []any{"edge", edge.Label, edge.From, edge.To, d.IsDirected(edge)}, values)
		}
		for _, risk := range d.Risks {
			row(risk.ID, []any{"risk", risk.Label, nil, nil, nil}, risk.Values)
		}
	})
}
