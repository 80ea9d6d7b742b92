package native_test

import (
	"encoding/json"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/internal/native"
)

func read(t *testing.T, text string) (*drawing.Design, []string) {
	t.Helper()
	d, notes, err := native.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return d, notes
}

func written(t *testing.T, d *drawing.Design) string {
	t.Helper()
	data, err := native.Write(d)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func everyFeature(t *testing.T) string {
	t.Helper()
	data, err := os.ReadFile("../../files/testdata/version1.netrel")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

const tidy = `{
  "netrel": 1,
  "defaults": {"edge": {"p": 0.9}},
  "vertices": [
    {"id": "1", "kind": "relay", "x": 0, "y": 0, "q": 1e-7},
    {"id": "e2", "label": "<ü>"}
  ],
  "edges": [
    {"id": "e1", "from": "1", "to": "e2", "directed": true},
    {"id": "e3", "from": "e2", "to": "1", "delay": 0.5}
  ],
  "each": "target"
}
`

func TestADesignIsWrittenOneComponentALine(t *testing.T) {
	for _, text := range []string{tidy, everyFeature(t), "{\n  \"netrel\": 1,\n  \"vertices\": []\n}\n"} {
		d, _ := read(t, text)
		if got := written(t, d); got != text {
			t.Errorf("wrote\n%s\nwant\n%s", got, text)
		}
	}
}

func TestAHandEditedDesignReadsLikeATidyOne(t *testing.T) {
	d, notes := read(t, `{"Netrel": 1, // edited
		"DEFAULTS": {"edge": {"P": " 90 % "}}, "each": " Target",
		"vertices": [{"id": 1, "kind": "RELAY", "x": 0, "y": "0", "q": 1e-7}, {"id": "e2", "label": "<ü>", "p": null},],
		"edges": [{"source": 1, "target": "e2", "directed": "yes"}, {"from": "e2", "to": 1, "delay": "0,5"}]}`)
	if got := written(t, d); got != tidy {
		t.Error(got)
	}
	if len(notes) != 1 || !strings.Contains(notes[0], "Comments") {
		t.Errorf("the notes are %q", notes)
	}
}

// A part that was read by its own UnmarshalJSON would refuse a number in quotes, or an id without them.
func TestEveryPartIsReadLeniently(t *testing.T) {
	optional := regexp.MustCompile(`("(?:p|mttf|range|need|rho|steps|hops)": )([\d.]+)`)
	loose := optional.ReplaceAllString(everyFeature(t), `$1"$2"`)
	loose = strings.NewReplacer(`"area1"`, "11", `"note1"`, "12", `"ms"`, "13").Replace(loose)
	d, _ := read(t, loose)
	want := strings.NewReplacer("area1", "11", "note1", "12", `"ms"`, `"13"`).Replace(everyFeature(t))
	if got := written(t, d); got != want {
		t.Error(got)
	}
}

func TestEncodingJSONGivesAFileAndReadsOne(t *testing.T) {
	want, _ := read(t, everyFeature(t))
	data, err := json.Marshal(want)
	if err != nil {
		t.Fatal(err)
	}
	if got, _ := read(t, string(data)); !reflect.DeepEqual(got, want) {
		t.Errorf("encoding/json wrote %s", data)
	}
	var got drawing.Design
	if err := json.Unmarshal([]byte(everyFeature(t)), &got); err != nil || !reflect.DeepEqual(&got, want) {
		t.Errorf("encoding/json read %+v, %v", got, err)
	}
}

func TestUnknownKeysAreKeptAndPointedOutOnce(t *testing.T) {
	d, notes := read(t, `{"netrel": 1, "owner": {"team": [1, 2]}, "defaults": {"edge": {"latency": 1, "mtbf": 2}},
		"vertices": [{"id": "a", "dealy": 3}, {"id": "b", "dealy": 4}], "sources": [{"members": ["a"], "nede": 1}]}`)
	const kept = " is not known, so it is kept but not used."
	want := []string{
		`The key "owner" in the design` + kept,
		`The key "latency" in "edge"` + kept + ` Did you mean "delay"?`,
		`The key "mtbf" in "edge"` + kept + ` Did you mean "mttf"?`,
		`The key "dealy" in "vertices"` + kept + ` Did you mean "delay"?`,
		`The key "nede" in "sources"` + kept + ` Did you mean "need"?`,
	}
	if !slices.Equal(notes, want) {
		t.Errorf("the notes are\n%s", strings.Join(notes, "\n"))
	}
	if again, _ := read(t, written(t, d)); !reflect.DeepEqual(again, d) {
		t.Error(written(t, d))
	}
}

func TestRefusals(t *testing.T) {
	with := func(keys string) string { return "{\"netrel\": 1, \"vertices\": [],\n" + keys + "}" }
	edge := func(keys string) string { return with("\"edges\": [{\"from\": \"a\",\n" + keys + "}]") }
	for _, c := range [][2]string{
		{`{"netrel": 3, "vertices": {"new": "shape"}}`, "the file has format version 3"},
		{`{"vertices": 3, "netrel": 7}`, "the file has format version 7"},
		{`{"netrel": 1, "verticies": []}`, `the design has no "vertices"; is "verticies" a misspelling`},
		{`{"vertices": []}`, `the key "netrel" must give the format version`},
		{`[]`, "line 1: the design must be an object in { }"},
		{with(`"edges": 3`), `line 2: "edges" must be a list in [ ]`},
		{with(`"edges": [3]`), `line 2: an entry of "edges" must be an object in { }`},
		{with(`"notes": [{"x": true}]`), `line 2: "x" must be a number`},
		{with(`"background": {"x": true}`), `line 2: "x" must be a number`},
		{with(`"sources": [{"need": 1.5}]`), `line 2: "need": 1.5 is not a whole number`},
		{edge(`"label": []`), `line 3: "label" must be text in quotes`},
		{edge(`"p": "high"`), `line 3: "p": "high" is not a number`},
		{edge(`"p": 1, "p": 0`), `line 3: the key "p" is given twice`},
		{edge(`"cost": "1,500"`), `line 3: "cost": "1,500" could be 1500 or 1.500`},
		{edge(`"ot": "b"`), `edge 1 needs both "from" and "to"`},
		{"{\"netrel\": 1,\n\"vertices\": [{", "line 2: the file ends"},
		{strings.Repeat("[", 100_000), "line 1"},
	} {
		if _, _, err := native.Read([]byte(c[0])); err == nil || !strings.HasPrefix(err.Error(), c[1]) {
			t.Errorf("reading %.100q gave %v, want %s", c[0], err, c[1])
		}
	}
}

func TestIsDesign(t *testing.T) {
	for text, want := range map[string]bool{
		`{"NETREL": 1}`: true, `{/* a */ "netrel": 9}`: true, `{"netrel": 1, "cut short`: true,
		`{"name": "netrel"}`: false, `{"graph": {"netrel": 1}}`: false, `{}`: false,
	} {
		if got := native.IsDesign([]byte(text)); got != want {
			t.Errorf("%s: got %v", text, got)
		}
	}
}
