package table_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

func TestAnEdgeListIsWrittenAsNetworkXReadsIt(t *testing.T) {
	var notes []string
	textWriter(' ', &notes).Writes(t, `a b {'id': 'e1', 'directed': True, 'q': 1e-9, 'delay': 1}
b a {'id': 'e1_back', 'directed': True, 'q': 1e-9, 'delay': 1, 'netrel_reverse_of': 'e1'}
b a {'id': 'e2', 'directed': True, 'delay': 1}
`)
	if !strings.Contains(strings.Join(notes, " "), "create_using=MultiDiGraph") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestAnyNameComesBackFromAnEdgeList(t *testing.T) {
	d := foreigntest.Design(t, `{"netrel": 1, "vertices": [{"id": "a b"}, {"id": "a_b"}, {"id": "=#1"}, {"id": "-1"}],
"edges": [{"from": "a b", "to": "a_b", "label": "it's  \"#1\", =A1\\x41\n}ü"}, {"from": "=#1", "to": "-1"}]}`)
	text := textWriter(' ', new([]string)).Export(t, d)
	if !strings.HasPrefix(text, "a_b_ a_b {") || !strings.Contains(text, "\n__1 -1 {") || strings.Contains(text, "#") {
		t.Errorf("wrote %s", text)
	}
	read.Reads(t, []foreigntest.Case{{
		Name: "back", Text: text,
		Want: "a b a_b =#1 -1 e1:a b-a_b(label=it's  \"#1\", =A1\\x41\n}ü delay=1) e2:=#1--1(delay=1)",
	}})
}
