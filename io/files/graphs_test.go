package files_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/files"
)

func TestOtherToolsGraphsAreKnownByTheirContents(t *testing.T) {
	for format, text := range map[string]string{
		"GEXF":           `<gexf><!--a.graphml--><graph><edges><edge source="a" target="b"/></edges></graph></gexf>`,
		"Pajek":          "*Vertices 2\n*Edges\n1 2\n",
		"node-link JSON": `[{"data": {"source": "a", "target": "b"}}]`,
	} {
		for _, name := range []string{"x.txt", "x.xml", "x.net"} {
			opened, err := files.Read(t.Context(), name, []byte(text), files.Settings{})
			if err != nil || opened.Notes[0] != "Read 2 vertices, 1 edge from "+format+"." {
				t.Errorf("%s in %s gave %+v, %v", format, name, opened, err)
			}
		}
	}
}

func TestADamagedFloorPlanGetsAWarningAndIsKept(t *testing.T) {
	const design = `{"netrel": 1, "vertices": [], "background": {"width": 1, "height": 1, "image": "iVBORw0KGgoAAA=="}}`
	opened, err := files.Read(t.Context(), "x.netrel", []byte(design), files.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	if opened.Design.Background == nil || !strings.Contains(strings.Join(opened.Warnings, ""), "damaged") {
		t.Errorf("got %+v", opened)
	}
}
