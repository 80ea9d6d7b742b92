package files_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

func TestMissingFailureDataIsAWarningUntilThereIsADefault(t *testing.T) {
	for text, want := range map[string]string{
		"from,to,p\na,b,0.9\nb,c,NA":           `for 1 edge, so the default applies: "b–c"`,
		"from,to,Chance OK\na,b,90%\nb,c,100%": `look like probabilities, such as "90%"`,
		"from;to;OK (%)\na;b;99,5\nb;c;80":     `such as "99,5"`,
		"from,to,weight\na,b,0.9\nb,c,0.8":     `"weight" was not used, but has values that look like`,
		"from,to,label\na,b,0.9\nb,c,0.8":      `"label" was not used, but has values that look like`,
		"a b 0.9\nb c 0.8":                     `"column 3" was not used, but has values that look like`,
	} {
		noted(t, read(t, "links.csv", text).Warnings, want)
		opened, err := files.Read(t.Context(), "links.csv", []byte(text), files.Settings{EdgeP: drawing.Some(0.9)})
		if err != nil || opened.Warnings != nil {
			t.Fatalf("with a default, %q gave %+v, %v", text, opened, err)
		}
		noted(t, opened.Notes, want)
	}
	noted(t, read(t, "sites.csv", "id,x,y,p\na,0,0,0.9\nb,1,0,\nc,2,0,0.9").Warnings, "set the default vertex")
	noted(t, read(t, "links.csv", "from,to,Packet loss (%)\na,b,2").Warnings, "looks like failure data")
}

func TestOtherNumbersRaiseNoAlarm(t *testing.T) {
	for _, text := range []string{
		"from,to,weight\na,b,1\nb,c,1", "from,to,weight\na,b,0.9\nb,c,2", "from,to,r\na,b,0.02\nb,c,0.6",
		"from,to,penwidth\na,b,0.5", "from,to,p,load\na,b,0.9,0.8", "id,x,y,p\na,0,0,0.9\nb,1,0,\nc,2,0,",
	} {
		if warnings := read(t, "table.csv", text).Warnings; warnings != nil {
			t.Errorf("%q gave the warnings %q", text, warnings)
		}
	}
}

func TestNorthIsAtTheTop(t *testing.T) {
	for _, c := range []struct {
		name, text string
		columns    []string
		y          float64
	}{
		{"a.csv", "id,Easting (m),Northing (m)\na,5,700", nil, -700},
		{"a.csv", "id,Easting,Northing\na,5,700", []string{"id", "x", "y"}, -700},
		{"a.csv", "id,E,N\na,5,700", []string{"id", "easting", "northing"}, -700},
		{"a.gml", `graph [ crs "epsg:27700" node [ id 1 x 5 y 700 ] ]`, nil, -700},
		{"a.csv", "id,x,y\na,5,700", nil, 700},
	} {
		opened, err := files.Read(t.Context(), c.name, []byte(c.text), files.Settings{Columns: c.columns})
		if err != nil {
			t.Fatal(err)
		}
		if at, _ := opened.Design.Vertices[0].Position(); at != (drawing.Point{X: 5, Y: c.y}) {
			t.Errorf("%q puts its vertex at %v, want y = %v", c.text, at, c.y)
		}
	}
}

func TestAMissingTerminalComesWithTheSignsOfAMisread(t *testing.T) {
	for text, want := range map[string]string{
		"Link,Reliability\nA-B,0.9\nB-C,0.8": "give each end a column of its own",
		"Anfang,Ende\nx,y\ny,z":              `"Anfang" and "Ende"`,
	} {
		_, err := files.Read(t.Context(), "links.csv", []byte(text), files.Settings{Sources: []string{"A"}})
		says(t, err, `no vertex has the id or label "A"`)
		says(t, err, want)
	}
}

func TestAMissingTerminalCastsNoDoubtOnPositions(t *testing.T) {
	_, err := files.Read(t.Context(), "sites.csv", []byte("id,x,y\na,0,0"), files.Settings{Sources: []string{"b"}})
	if err == nil || strings.Contains(err.Error(), "misread") {
		t.Errorf("got %v, want only the missing terminal", err)
	}
}
