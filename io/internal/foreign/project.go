package foreign

import (
	"math"
	"slices"

	"github.com/netrel/netrel/canvas/drawing"
)

// EarthRadius is the mean radius, in metres.
const EarthRadius = 6_371_008.8

const radians = math.Pi / 180

// project turns latitude and longitude into a map in metres, with north up, if
// at least as many vertices have them as have x and y. The projection is
// equirectangular, true to scale along the network's middle latitude.
func (b *Builder) project() (globe []drawing.Vertex) {
	var latitudes, longitudes []float64
	flat := 0
	for i, place := range b.globe {
		if place.known() {
			latitudes = append(latitudes, place.latitude.Or(0))
			longitudes = append(longitudes, eastOf(0, place.longitude.Or(0)))
		}
		if _, placed := b.design.Vertices[i].Position(); placed {
			flat++
		}
	}
	if len(latitudes) == 0 {
		return nil
	}
	if len(latitudes) < flat {
		b.Note("Latitude and longitude were not used, since more vertices have x and y.")
		return nil
	}
	north, west := slices.Max(latitudes), westernEdge(longitudes)
	squeeze := math.Cos((north + slices.Min(latitudes)) / 2 * radians)
	toMetres := func(degrees float64) float64 { return math.Round(degrees*radians*EarthRadius*100) / 100 }
	globe = make([]drawing.Vertex, len(b.globe))
	var unplaced []string
	for i, place := range b.globe {
		v := &b.design.Vertices[i]
		if !place.known() {
			if _, placed := v.Position(); placed {
				unplaced = append(unplaced, v.ID)
			}
			v.X, v.Y = drawing.Number{}, drawing.Number{}
			continue
		}
		latitude, longitude := place.latitude.Or(0), place.longitude.Or(0)
		east := eastOf(west, eastOf(0, longitude))
		v.MoveTo(drawing.Point{X: toMetres(east * squeeze), Y: toMetres(north - latitude)})
		height := EarthRadius + v.Z.Or(0)
		ring := height * math.Cos(latitude*radians)
		globe[i].MoveTo(drawing.Point{X: ring * math.Cos(longitude*radians), Y: ring * math.Sin(longitude*radians)})
		globe[i].Z = drawing.Some(height * math.Sin(latitude*radians))
	}
	b.design.Units.Length = "m"
	b.Note("Latitude and longitude were projected to a map in metres.")
	if len(unplaced) > 0 {
		b.Note("These vertices have only x and y, so have no position on that map: %s.", quoted(unplaced))
	}
	return globe
}

// eastOf gives how far east of origin a longitude lies, from 0 up to 360.
func eastOf(origin, longitude float64) float64 {
	east := math.Mod(longitude-origin, 360)
	if east < 0 {
		east += 360
	}
	return east
}

// westernEdge cuts the globe in the widest gap, so that a network across the date line stays whole.
func westernEdge(longitudes []float64) float64 {
	slices.Sort(longitudes)
	west, widest := longitudes[0], longitudes[0]+360-longitudes[len(longitudes)-1]
	for i, longitude := range longitudes[1:] {
		if gap := longitude - longitudes[i]; gap > widest {
			west, widest = longitude, gap
		}
	}
	return west
}
