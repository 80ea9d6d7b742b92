package foreign_test

import (
	"testing"

	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

func TestXAndYAreDegreesUnderAGeographicSystem(t *testing.T) {
	const vertices = "\nvertex a; x=10; y=0\nvertex b; x=10.001; y=0"
	for _, crs := range []string{
		"epsg:4326", "EPSG:4269", "+init=epsg:4326", "{'init': 'epsg:4326'}", "+proj=longlat +ellps=WGS84", "WGS 84",
		"urn:ogc:def:crs:OGC:1.3:CRS84", `GEOGCS["WGS 84"]`,
	} {
		// A thousandth of a degree along the equator is 2π × 6,371,008.8 m / 360,000.
		read.Reads(t, []foreigntest.Case{{
			Name: crs, Text: "graph; crs=" + crs + vertices, Want: "a(x=0 y=0) b(x=111.2 y=0)", Note: "as longitude",
		}})
	}
}

func TestCoordinatesThatAreNotDegrees(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "a flat map", Text: "graph; crs=EPSG:32632\nvertex a; x=5000; y=7000",
			Want: "a(x=5000 y=-7000)", Note: "flat map",
		},
		{
			Name: "a flat map that names its datum",
			Text: "graph; crs=PROJCS[\"UTM\",GEOGCS[\"WGS 84\",4326]]\nvertex a; x=5000; y=7000",
			Want: "a(x=5000 y=-7000)", Note: "flat map",
		},
		{
			Name: "Mercator", Text: "graph; crs=EPSG:3857\nvertex a; x=5000; y=7000",
			Want: "a(x=5000 y=-7000)", Warning: "stretches distances",
		},
		{
			Name: "an unknown system", Text: "graph; crs=mine\nvertex a; x=5; y=7",
			Want: "a(x=5 y=7)", Warning: `name them "lon" and "lat"`,
		},
		{
			Name: "drawing positions", Text: "vertex a; lon=31; lat=12\nvertex b; lon=55; lat=400",
			Want: "a(x=31 y=-12) b(x=55 y=-400)", Warning: `At vertex "b", latitude 400`,
		},
		{
			Name: "mostly x and y", Text: "vertex a; x=1; y=2; lon=3; lat=4\nvertex b; x=5; y=6",
			Want: "a(x=1 y=2) b(x=5 y=6)", Note: "Latitude and longitude were not used",
		},
	})
}
