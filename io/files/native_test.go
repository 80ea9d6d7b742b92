package files_test

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/io/files"
)

func read(tb testing.TB, name, text string) *files.Opened {
	tb.Helper()
	opened, err := files.Read(tb.Context(), name, []byte(text), files.Settings{})
	if err != nil {
		tb.Fatal(err)
	}
	return opened
}

func encode(tb testing.TB, name string, d *drawing.Design) string {
	tb.Helper()
	data, _, err := files.Encode(name, d)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func refused(t *testing.T, name, text, want string) {
	t.Helper()
	if _, err := files.Read(t.Context(), name, []byte(text), files.Settings{}); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("reading %.200q gave %v, want it to say %s", text, err, want)
	}
}

func noted(t *testing.T, notes []string, want string) {
	t.Helper()
	if !strings.Contains(strings.Join(notes, "\n"), want) {
		t.Errorf("the notes %q do not say %s", notes, want)
	}
}

const tidy = `{
  "netrel": 1,
  "defaults": {"edge": {"p": 0.9}},
  "vertices": [
    {"id": "1", "x": 0, "y": 0, "q": 1e-7},
    {"id": "e2", "label": "<ü>"}
  ],
  "edges": [
    {"id": "e1", "from": "1", "to": "e2", "directed": true},
    {"id": "e3", "from": "e2", "to": "1", "delay": 0.5}
  ]
}
`

func TestDesignIsWrittenOneComponentALine(t *testing.T) {
	if got := encode(t, "x.netrel", read(t, "x.netrel", tidy).Design); got != tidy {
		t.Error(got)
	}
}

func TestHandEditedDesignReadsLikeATidyOne(t *testing.T) {
	loose := read(t, "x.netrel", "\ufeff"+`{"Netrel": 1, // edited
		"DEFAULTS": {"edge": {"P": " 90 % "}},
		"vertices": [{"id": 1, "x": 0, "y": "0", "q": 1e-7}, {"id": "e2", "label": "<ü>", "p": null},],
		"edges": [{"source": 1, "target": "e2", "directed": "yes"}, {"from": "e2", "to": 1, "delay": "0,5"}]}`)
	if got := encode(t, "x.netrel", loose.Design); got != tidy {
		t.Error(got)
	}
	noted(t, loose.Notes, "Comments")
}

func TestUnknownKeysAreKeptAndPointedOut(t *testing.T) {
	opened := read(t, "x.netrel", `{"netrel": 1, "owner": {"team": [1, 2]}, "vertices": [{"id": "a", "dealy": 3}], "sources": [{"members": ["a"], "nede": 1}]}`)
	noted(t, opened.Notes, `"dealy" in "vertices" is not known, so it is kept but not used. Did you mean "delay"?`)
	noted(t, opened.Notes, `Did you mean "need"?`)
	saved := encode(t, "x.netrel", opened.Design)
	if !strings.Contains(saved, `"owner": {"team": [1, 2]}`) || !reflect.DeepEqual(read(t, "x.netrel", saved).Design, opened.Design) {
		t.Error(saved)
	}
}

func TestBadDesignsAreRefused(t *testing.T) {
	one := func(vertex string) string { return "{\"netrel\": 1,\n\"vertices\": [{\"id\": \"a\", " + vertex + "}]}" }
	for text, want := range map[string]string{
		`{"netrel": 7, "vertices": {"new": "shape"}}`: "format version 7",
		`{"netrel": 1, "verticies": []}`:              `is "verticies" a misspelling`,
		`{"vertices": []}`:                            `"netrel"`,
		`{"netrel": 1, "vertices": 3}`:                `line 1: "vertices" must be a list`,
		"{\"netrel\": 1,\n\"vertices\": [":            "line 2: the file ends",
		strings.Repeat("[", 100_000):                  "line 1",
		one(`"p": "high"`):                            `line 2: "p": "high" is not a number`,
		one(`"p": 1, "p": 0`):                         `line 2: the key "p" is given twice`,
		one(`"p": 0.9, "q": 0.1`):                     `vertex "a": it has both "p" and "q"`,
		one(`"mttr": 4`):                              `"mttr" needs an "mttf"`,
		one(`"cost": "1,500"`):                        "could be 1500 or 1.500",
		one(`"x": 1e300, "y": 0`):                     "coordinate",
		`{"netrel": 1, "vertices": [{"id": "a"}], "sources": [{"members": ["a"], "need": 0}]}`: `"need" is 0`,
	} {
		refused(t, "x.netrel", text, want)
	}
}

func TestSaveKeepsLinksAndPermissions(t *testing.T) {
	folder := t.TempDir()
	target, link := filepath.Join(folder, "target.netrel"), filepath.Join(folder, "link.netrel")
	if err := errors.Join(os.WriteFile(target, nil, 0o600), os.Symlink(target, link)); err != nil {
		t.Skip(err)
	}
	d := read(t, "x.netrel", tidy).Design
	if _, err := files.Save(link, d); err != nil {
		t.Fatal(err)
	}
	d.Edges[0].To = "nowhere"
	if _, err := files.Save(link, d); err == nil {
		t.Error("an invalid design was saved")
	}
	info, _ := os.Stat(target)
	left, _ := os.ReadDir(folder)
	if saved, _ := os.ReadFile(target); string(saved) != tidy || info.Mode().Perm() != 0o600 || len(left) != 2 {
		t.Errorf("left %v, with mode %v and\n%s", left, info.Mode(), saved)
	}
}
