package files_test

import (
	"testing"

	"github.com/netrel/netrel/io/files"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
)

// exported1 names a design, and beside it the first release's exports of that. They must never be changed.
const exported1 = "testdata/exported1/design"

func TestTheFirstReleasesExportsKeepTheirMeaning(t *testing.T) {
	saved := func(extension string) string {
		opened, err := files.Open(t.Context(), exported1+extension, files.Settings{})
		if err != nil || len(opened.Warnings) > 0 {
			t.Fatalf("%s gave %+v, %v", extension, opened, err)
		}
		data, _, err := files.Encode("x.netrel", opened.Design)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	want := saved(".netrel")
	for _, extension := range []string{".graphml", ".gml", ".dot", ".json"} {
		if got := saved(extension); got != want {
			t.Errorf("%s opens as\n%s\nwant\n%s", extension, got, want)
		}
	}
}

func TestTheFirstReleasesEdgeListKeepsItsEdges(t *testing.T) {
	opened, err := files.Open(t.Context(), exported1+".edgelist", files.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	const want = "New York b =c e1:New York-b(p=0.9 delay=1 cost=3) e2:b>=c(q=0.25 delay=1) " +
		"e3:=c-New York(label=long way p=0.9 delay=2)"
	if got := foreigntest.Outline(opened.Design); got != want {
		t.Errorf("it opens as\n%s\nwant\n%s", got, want)
	}
}
