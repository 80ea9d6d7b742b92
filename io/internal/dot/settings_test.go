package dot

import (
	"strings"
	"testing"
)

func TestSettingsAreCutOutAndNoLineMoves(t *testing.T) {
	for _, c := range []struct{ text, rest, settings string }{
		{`graph "a\"" + "b" { netrel_design="x\"" + "\\y" a }`, `graph "a\"" + "b" { netrel_design="" a }`, `x"\\y`},
		{"digraph \"\" {\nnetrel_design=\"x\\\ny\"\n}", "digraph \"\" {\nnetrel_design=\"\"\n\n}", "xy"},
		{`graph N { graph [bb="0,0", netrel_design="x"] }`, `graph N { graph [bb="0,0", netrel_design=""] }`, "x"},
		{`graph { netrel_design="never closed\`, `graph { netrel_design="never closed\`, ""},
		{`graph { a [label="netrel_design="] }`, `graph { a [label="netrel_design="] }`, ""},
	} {
		if rest, settings := cutSettings([]byte(c.text)); string(rest) != c.rest || settings != c.settings {
			t.Errorf("%q gave %q and %q", c.text, rest, settings)
		}
	}
}

func FuzzCutSettings(f *testing.F) {
	f.Add("graph \"a\" {\nnetrel_design=\"x\\\"\" + \"y\\\n\"}")
	f.Fuzz(func(t *testing.T, text string) {
		if rest, _ := cutSettings([]byte(text)); strings.Count(string(rest), "\n") != strings.Count(text, "\n") {
			t.Errorf("lines moved in %q", rest)
		}
	})
}
