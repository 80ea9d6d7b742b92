package table_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/table"
)

var read = readerWith(table.Options{})

func TestOneNetworkAsPeopleSaveIt(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "commas",
			Text: "source,target,reliability\na,b,0.9\nb,c,0.85",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
		},
		{
			Name: "tabs and a repeated header",
			Text: "from\tto\tp\na\tb\t0.9\nfrom\tto\tp\nb\tc\t0.85\n",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
			Note: "Skipped 1 line of comments",
		},
		{
			Name: "a title, semicolons and percentages",
			Text: "Site survey;;\n;;\n From ; TO ;Availability (%)\na;b;90\n\nb ; c;85,0\n",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
			Note: "Skipped 1 line above",
		},
		{
			Name: "Excel's hint",
			Text: "sep=|\nsrc|dst|PDR\na|b|90 %\nb|c|0,85\n",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
		},
		{
			Name: "a header in a comment",
			Text: "# source target p\na   b 0.9\n# a remark\nb c 0.85\n",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
		},
		{
			Name: "spaces and decimal commas",
			Text: "from to p\na b 0,9\nb c 0,85\n",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
		},
		{
			Name: "NetworkX's dictionaries",
			Text: "a b {'p': 0.9}\nb c {'hue': 'a, b', 'p': np.float64(0.85)}\n",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
		},
		{
			Name: "pandas' index",
			Text: ",from,to,p\n0,\"a\",b,\"0,9\"\n1,b,c,\"0,85\"\n",
			Want: "a b c e1:a-b(p=0.9) e2:b-c(p=0.85)",
		},
	})
}

func TestWhatATableMeans(t *testing.T) {
	read.Reads(t, []foreigntest.Case{
		{
			Name: "vertices called x, y and p",
			Text: "x y\ny p\n",
			Want: "x y p e1:x-y e2:y-p",
			Note: "no header",
		},
		{
			Name: "a title over no header",
			Text: "Links\n1 2\n2 3\n",
			Want: "1 2 3 e1:1-2 e2:2-3",
			Note: "Skipped 1 line above",
		},
		{
			Name: "an unnamed column",
			Text: "a b 0.9\n",
			Want: "a b e1:a-b",
			Note: "unnamed third column",
		},
		{
			Name:    "positions read as edges",
			Text:    "1 21.5 23\n",
			Want:    "1 21.5 e1:1-21.5",
			Warning: "looks like positions",
		},
		{
			Name: "quoted words",
			Text: "\"New York\" \"a \"\"b\"\"\"\n",
			Want: `New York a "b" e1:New York-a "b"`,
		},
		{
			Name: "a vertex that starts with #",
			Text: "from,to\n#1,b\n",
			Want: "#1 b e1:#1-b",
		},
		{
			Name: "one number settles the commas",
			Text: "from\tto\tp\tcost\na\tb\t0,9\t1,234\n",
			Want: "a b e1:a-b(p=0.9 cost=1.234)",
		},
		{
			Name: "vertices",
			Text: "id,x,y,kind\na,1,2,Sensor\n",
			Want: "a(kind=sensor x=1 y=2)",
			Note: "list of vertices",
		},
		{
			Name: "vertices by an unknown heading",
			Text: "site,x,y\na,1,2\n",
			Want: "a(x=1 y=2)",
		},
		{
			Name: "vertices with no ids",
			Text: "x,y,z\n5,6,7\n8,9,0\n",
			Want: "1(x=5 y=6 z=7) 2(x=8 y=9 z=0)",
		},
		{
			Name: "a title that holds a key",
			Text: "name\nid,cost\na,1\n",
			Want: "a(cost=1)",
		},
	})
}

func TestPositionsWithNoHeader(t *testing.T) {
	readerWith(table.Options{Positions: true}).Reads(t, []foreigntest.Case{
		{
			Name: "x, y and z",
			Text: "a 0 1\nb 3 4,5 6\n",
			Want: "a(x=0 y=1) b(x=3 y=4.5 z=6)",
		},
	})
}

func TestRefusals(t *testing.T) {
	read.Refuses(t, [][2]string{
		{"from,to,p\na,b,0,9", "line 2: there are 4 cells, but the header has 3"},
		{"from\tto\tdelay\na\tb\t1,234", "could be 1234 or 1.234"},
		{"from;to;p;delay\na;b;0,9;1.234", "could be 1234 or 1,234"},
		{"from,to\n\na,b\nc", "line 4: an edge needs both"},
		{"from,to\na,\"b\nc,d\n", "line 2: a quote is never closed"},
		{"id,from,p\n1,a,0.9", "only one end"},
		{"from,source,to\na,a,b", `two columns both give "from"`},
		{"site,pdr\na,1\na,0.5", `name their ends "from" and "to"`},
		{"# nothing\n", "the table has no rows"},
	})
}

func textWriter(separator rune, notes *[]string) foreigntest.Writer {
	return func(x *foreign.Exported) ([]byte, error) {
		data := table.WriteText(x, separator)
		*notes = x.Notes
		return data, nil
	}
}

func TestTextHoldsTheEdgesAndSaysWhatItDrops(t *testing.T) {
	var notes []string
	textWriter(',', &notes).Writes(t, "from,to,id,directed,q,delay\na,b,e1,false,1e-9,1\nb,a,e2,true,,1\n")
	if len(notes) != 1 || !strings.Contains(notes[0], "the vertices' label, x, y, delay, relays") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestAnEdgeListGivesNoLabelToAnEdgeThatHadNone(t *testing.T) {
	d := foreigntest.Design(t, foreigntest.Small)
	d.Edges[0].Label = "main line"
	read.Reads(t, []foreigntest.Case{{
		Name: "back", Text: textWriter(' ', new([]string)).Export(t, d),
		Want: "a b e1:a-b(label=main line q=1e-09 delay=1) e2:b>a(delay=1)",
	}})
}

func TestWithoutEdgesTextHoldsTheVertices(t *testing.T) {
	var notes []string
	d := foreigntest.Design(t, `{"netrel": 1, "vertices": [{"id": "ü", "x": -1}]}`)
	if got := textWriter('\t', &notes).Export(t, d); got != "\ufeffid\tx\tdelay\nü\t-1\t0\n" {
		t.Errorf("wrote %q", got)
	}
	if len(notes) != 1 || !strings.Contains(notes[0], "only the vertices") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestTextThatASpreadsheetWouldRunIsGuardedAndComesBack(t *testing.T) {
	text := string(table.Delimited([][]any{{"from", "to"}, {"=1+1", "'@a"}, {"'b", "-c"}}, ','))
	if want := "from,to\n'=1+1,''@a\n'b,'-c\n"; text != want {
		t.Errorf("wrote %q, want %q", text, want)
	}
	read.Reads(t, []foreigntest.Case{{Name: "back", Text: text, Want: "=1+1 '@a 'b -c e1:=1+1-'@a e2:'b--c"}})
}
