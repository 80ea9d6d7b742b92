package paint

import (
	"encoding/xml"
	"strings"
	"testing"
)

func TestSVGElements(t *testing.T) {
	s := NewSVG(Pt(30, 20), "", Color{})
	s.Line([]Point{{0.004, 1}, {2.346, 3}}, Pen{Color: Faded(red, 0.5), Width: 2, Dash: 3})
	s.Line([]Point{{0, 0}, {1, 1}}, Pen{})
	s.Fill([]Point{{0, 0}, {1, 0}, {0, 1}}, Blend(black, RGB(0x204060), 0.5))
	Shifted(s, Pt(1, 1)).Mark(Pt(4, 5), Marker{Radius: 2, Fill: white})
	s.Mark(Pt(20, 20), Marker{Form: Diamond, Radius: 5, Stroke: black, Width: 1})
	s.Text(Pt(1, 2), "a", Font{Size: 9, Bold: true, Color: black, Align: Right})
	s.Image(XYWH(1, 2, 3, 4), &Picture{Encoded: []byte("abc"), Format: "png"}, 0.3)
	want := `<polyline points="0,1 2.35,3 " fill="none" stroke="#ff0000" stroke-opacity="0.5" stroke-width="2" ` +
		`stroke-dasharray="3"/>
<polygon points="0,0 1,0 0,1 " fill="#102030"/>
<circle cx="5" cy="6" r="2" fill="#ffffff"/>
<polygon points="26,20 20,26 14,20 20,14 " fill="none" stroke="#000000" stroke-width="1"/>
<text x="1" y="2" font-size="9" text-anchor="end" paint-order="stroke" fill="#000000" font-weight="bold">a</text>
<image x="1" y="2" width="3" height="4" opacity="0.3" preserveAspectRatio="none" href="data:image/png;base64,YWJj"/>
</svg>
`
	if _, got, _ := strings.Cut(string(s.Finish()), "\n"); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestSVGTextReadsBackAsItWasWritten(t *testing.T) {
	for text, want := range map[string]string{
		`</text><b a="1">&amp; ]]>'`: `</text><b a="1">&amp; ]]>'`,
		"東京\x00\xff":                 "東京\ufffd\ufffd", // XML cannot hold the last two
	} {
		s := NewSVG(Pt(9, 9), text, white)
		s.Text(Point{}, text, Font{Color: black})
		var got struct {
			Title string `xml:"title"`
			Text  string `xml:"text"`
		}
		if err := xml.Unmarshal(s.Finish(), &got); err != nil || got.Title != want || got.Text != want {
			t.Errorf("%q gave %q, %v", text, got, err)
		}
	}
}
