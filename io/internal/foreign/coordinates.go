package foreign

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// geographic is a vertex's place on Earth, in degrees.
type geographic struct{ latitude, longitude drawing.Number }

func (g geographic) known() bool { return g.latitude.IsSet() && g.longitude.IsSet() }

func (g geographic) impossible() bool {
	return g.known() && (math.Abs(g.latitude.Or(0)) > 90 || math.Abs(g.longitude.Or(0)) > 360)
}

// crsAttribute names the coordinate reference system of a network's x and y, as OSMnx and GeoPandas write it.
const crsAttribute = "crs"

// A system is given by a code, as a PROJ string, or as well-known text.
var (
	inDegrees = regexp.MustCompile(`(?i)^\s*(?:` +
		`(?:\+init=|urn:ogc:def:crs:|\{'init': ')?(?:epsg:+)?4(?:[1-3]\d\d|490|6\d\d)\b|` +
		`GEOG(?:CS|CRS)\[|WGS[ _]?(?:19)?84\s*$|.*(?:\bCRS:?84\b|proj=(?:longlat|latlong)))`)
	inMercator = regexp.MustCompile(`(?i)\b(?:3857|3395|900913)\b|proj=(?:web)?merc\b|pseudo.mercator`)
)

// settleCoordinates decides which of the vertices' numbers are degrees, and leaves just those in b.globe.
func (b *Builder) settleCoordinates() error {
	b.applyCRS()
	at := slices.IndexFunc(b.globe, geographic.impossible)
	if at < 0 {
		return nil
	}
	place := b.globe[at]
	nowhere := fmt.Sprintf("latitude %v, longitude %v is no place on Earth",
		place.latitude.Or(0), place.longitude.Or(0))
	impossibleIfSwapped := func(g geographic) bool { return geographic{g.longitude, g.latitude}.impossible() }
	if !slices.ContainsFunc(b.globe, impossibleIfSwapped) && !slices.ContainsFunc(b.globe, beyondHalfTurn) {
		const advice = `are they swapped? If they are only drawing positions, name them "x" and "y"`
		return fmt.Errorf("vertex %q: %s; %s", b.design.Vertices[at].ID, nowhere, advice)
	}
	b.Warn("At vertex %q, %s. So all latitudes and longitudes were taken for positions in a drawing, "+
		"and distances are not in metres. If they are degrees, correct that vertex.", b.design.Vertices[at].ID, nowhere)
	for i, place := range b.globe {
		v := &b.design.Vertices[i]
		if _, placed := v.Position(); place.known() && !placed {
			v.MoveTo(drawing.Point{X: place.longitude.Or(0), Y: 0 - place.latitude.Or(0)})
		}
	}
	clear(b.globe)
	return nil
}

func beyondHalfTurn(g geographic) bool { return math.Abs(g.latitude.Or(0)) > 180 }

// applyCRS takes x and y for longitude and latitude, where the file's reference system says that they are.
func (b *Builder) applyCRS() {
	if b.crs == "" || b.settings != nil {
		return
	}
	places := slices.Clone(b.globe)
	for i, v := range b.design.Vertices {
		if !places[i].known() {
			places[i] = geographic{latitude: v.Y, longitude: v.X}
		}
	}
	if slices.Equal(places, b.globe) || !slices.ContainsFunc(places, geographic.known) {
		return
	}
	name := words.Shorten(b.crs, 40)
	couldBeDegrees := !slices.ContainsFunc(places, geographic.impossible)
	switch {
	case inDegrees.MatchString(b.crs):
		b.Note(`The "crs" is %q, so x and y were read as longitude and latitude.`, name)
		b.globe = places
	case couldBeDegrees:
		b.Warn(`The "crs" %q is not known to be in degrees, so x and y were read as plain distances. `+
			`If they are degrees, name them "lon" and "lat".`, name)
	case inMercator.MatchString(b.crs):
		b.Warn(`The "crs" %q stretches distances away from the equator, and x and y were not corrected for that. `+
			"For true distances, export the network in EPSG:4326.", name)
		b.TakeYForNorthing()
	default:
		b.Note(`The "crs" is %q, so x and y were read as distances on a flat map.`, name)
		b.TakeYForNorthing()
	}
}

// IsNorthing reports whether a name is that of a y which grows to the north.
func IsNorthing(name string) bool {
	key, _ := Meaning(name)
	return key == Y && strings.Contains(strings.ToLower(name), "northing")
}

// TakeYForNorthing says that y grows to the north, although its name does not.
func (b *Builder) TakeYForNorthing() { b.yIsNorthing = true }

// turnNorthUp negates northings, since a design's y grows downwards.
func (b *Builder) turnNorthUp() {
	givesNorthing := func(c *column) bool { return c.used && c.key == Y && IsNorthing(c.name) }
	if !b.yIsNorthing && !slices.ContainsFunc(b.order[Vertices], givesNorthing) {
		return
	}
	for i := range b.design.Vertices {
		v := &b.design.Vertices[i]
		if north, ok := v.Y.Get(); ok {
			v.Y = drawing.Some(0 - north)
		}
	}
	b.Note("North is drawn at the top, so y is the northing with its sign changed.")
}

// PlotPosition gives the attributes for a position in which y grows upwards, as it does in a plot.
func PlotPosition(x, y string) []Attribute {
	x, y = strings.TrimSpace(x), strings.TrimSpace(y)
	if up, err := strconv.ParseFloat(y, 64); err == nil {
		y = strconv.FormatFloat(0-up, 'g', -1, 64)
	}
	return []Attribute{{Name: "x", Value: x}, {Name: "y", Value: y}}
}
