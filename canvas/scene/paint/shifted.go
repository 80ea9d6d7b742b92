package paint

// Shifted gives a surface whose origin is at a point of another.
func Shifted(s Surface, origin Point) Surface { return shifted{s, origin} }

type shifted struct {
	under Surface
	by    Point
}

func (s shifted) all(points []Point) []Point {
	moved := make([]Point, len(points))
	for i, p := range points {
		moved[i] = p.Plus(s.by)
	}
	return moved
}

func (s shifted) Line(points []Point, pen Pen)          { s.under.Line(s.all(points), pen) }
func (s shifted) Fill(points []Point, fill Color)       { s.under.Fill(s.all(points), fill) }
func (s shifted) Mark(at Point, marker Marker)          { s.under.Mark(at.Plus(s.by), marker) }
func (s shifted) Text(at Point, text string, font Font) { s.under.Text(at.Plus(s.by), text, font) }

func (s shifted) Image(to Rect, picture *Picture, opacity float64) {
	s.under.Image(Rect{to.Min.Plus(s.by), to.Max.Plus(s.by)}, picture, opacity)
}
