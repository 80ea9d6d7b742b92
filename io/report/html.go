package report

import (
	"bytes"
	_ "embed"
	"html/template"
	"strings"
)

//go:embed report.html
var pageSource string

const htmlWidth = 860

func (r *Report) html() ([]byte, error) {
	page, err := template.New("report").Funcs(template.FuncMap{
		"svg":    func(f *figure) template.HTML { return template.HTML(f.svg()) }, // the SVG surface escapes all text
		"isBest": func(cell string) bool { return strings.HasPrefix(cell, Best) },
	}).Parse(pageSource)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = page.Execute(&out, struct {
		Title, Byline string
		Blocks        []block
	}{r.title(), r.byline(), r.contents(htmlWidth)})
	return out.Bytes(), err
}
