package table_test

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/foreign"
	"github.com/netrel/netrel/io/internal/foreign/foreigntest"
	"github.com/netrel/netrel/io/internal/table"
)

const triangle = "a b c e1:a-b e2:b-c e3:c-a"

func readerWith(options table.Options) foreigntest.Reader {
	return func(data []byte, b *foreign.Builder) error {
		sheet, err := table.Split(data)
		if err != nil {
			return err
		}
		sheet.Understand(options)
		b.EdgesDeclareVertices = true
		return sheet.AddTo(b)
	}
}

// readsSurely checks that each text is read as the outline beside it, with no warning.
func readsSurely(t *testing.T, read foreigntest.Reader, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		imported, err := read.Import(c[0])
		if err != nil {
			t.Errorf("%.80q: %v", c[0], err)
		} else if got := foreigntest.Outline(imported.Design); got != c[1] || imported.Warnings != nil {
			t.Errorf("%.80q was read as %s with the warnings %q, want %s", c[0], got, imported.Warnings, c[1])
		}
	}
}

// doubts checks that each text is read as the outline beside it, with a warning that holds the third string.
func doubts(t *testing.T, read foreigntest.Reader, cases [][3]string) {
	t.Helper()
	for _, c := range cases {
		read.Reads(t, []foreigntest.Case{{Name: c[2], Text: c[0], Want: c[1], Warning: c[2]}})
	}
}

func TestHeadingsThatDifferByASideNameTheEnds(t *testing.T) {
	for _, header := range []string{
		"Node A,Node B", "from_bus,to_bus", "Site A,Site Z", "u,v", "Sender,Receiver", "fbus,tbus", "bus0,bus1",
		"A-End,B-End", "V1,V2", "node1,node2", "von,nach", "Start Node ID,End Node ID", "#u,v",
	} {
		readsSurely(t, read, [][2]string{{header + "\na,b\nb,c\nc,a", triangle}})
	}
}

func TestAHeaderIsTestedAgainstTheRows(t *testing.T) {
	readsSurely(t, read, [][2]string{
		{"node1,node2\nnode2,node3", "node1 node2 node3 e1:node1-node2 e2:node2-node3"},
		{"u v\nv w", "u v w e1:u-v e2:v-w"},
		{"n1 n2\nn3 n4\nn4 n5", "n1 n2 n3 n4 n5 e1:n1-n2 e2:n3-n4 e3:n4-n5"},
		{"source,target\nsource,a\na,target", "source a target e1:source-a e2:a-target"},
		{"# links from one site to another\na b\nb c\nc a", triangle},
		{"Line,To Bus,From Bus,X\nL1,2,1,0.1", "1 2 e1:1-2"},
		{"Made by,me\nSite A,Site Z,km\na,b,1\nb,c,1\nc,a,1", triangle},
		{"| From | To |\n|---|---|\n| a | b |\n| b | c |\n| c | a |", triangle},
		{"Site A    Site Z\nNew York  Rome\nRome      Oslo", "New York Rome Oslo e1:New York-Rome e2:Rome-Oslo"},
		{"a b # main\nb c\nc a", triangle},
		{"id,x,y,start,end\na,1,2,5,6", "a(x=1 y=2)"},
		{"x,y\n0,0\n5,0", "1(x=0 y=0) 2(x=5 y=0)"},
		{"zone,site,Easting,Northing\nN,a,1,2\nN,b,3,4", "a(x=1 y=-2) b(x=3 y=-4)"},
	})
}

func TestRowNames(t *testing.T) {
	readsSurely(t, read, [][2]string{
		{"\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"a\"", triangle},
		{",0,1\n0,a,b\n1,b,c\n2,c,a", triangle},
		{"0,1\na,b\nb,c\nc,a", triangle},
		{",0,1,2\n0,1,2,0.9\n1,2,3,0.8\n2,3,1,0.7", "1 2 3 e1:1-2 e2:2-3 e3:3-1"},
		{"x y\na 1 2\nb 3 4", "a(x=1 y=2) b(x=3 y=4)"},
	})
	read.Refuses(t, [][2]string{{"from,to,p\n1,2,0,9\n2,3,0,8\n3,1,0,7", "does a value hold the separator"}})
}

func TestStatedDirections(t *testing.T) {
	readsSurely(t, read, [][2]string{
		{"# Directed graph: x.txt\n# FromNodeId\tToNodeId\n0\t1", "0 1 e1:0>1"},
		{"# Undirected graph: x.txt\n0\t1", "0 1 e1:0-1"},
		{"# not a directed graph\n0\t1", "0 1 e1:0-1"},
		{"% asym unweighted\n1 2", "1 2 e1:1>2"},
		{"from,to,One-way\na,b,yes\nb,c,no\nc,a,-1", "a b c e1:a>b e2:b-c e3:a>c"},
		{"from,to,bidirectional\na,b,yes\nb,c,no", "a b c e1:a-b e2:b>c"},
		{"from,to,direction\na,b,both\nb,c,reverse", "a b c e1:a-b e2:c>b"},
		{"a->b->c\nc <- d\nd -- a", "a b c d e1:a>b e2:b>c e3:d>c e4:d-a"},
		{"Old Town -> Tank 1 0.9\nTank 1 <-> x", "Old Town Tank 1 x e1:Old Town>Tank 1 e2:Tank 1-x"},
		{"a -> b 5\nb -> a 7", "a b e1:a>b e2:b>a"},
		{"a,->,b", "a b e1:a>b"},
	})
}

func TestMatrices(t *testing.T) {
	readsSurely(t, read, [][2]string{
		{"0 1 0\n1 0 0\n0 0 0", "1 2 3 e1:1-2"},
		{"0 1 0\n0 0 1\n1 0 0", "1 2 3 e1:1>2 e2:2>3 e3:3>1"},
		{"Links\n,a,b,c\na,,x\nb,x,,x\nc,,x", "a b c e1:a-b e2:b-c"},
		{",a,b,c\nc,0,1,0\nb,1,0,1\na,0,1,0", "a b c e1:a-b e2:b-c"},
		{"a,b,c\n0,1,0\n1,0,1\n0,1,0", "a b c e1:a-b e2:b-c"},
		{"a,0,1,0\nb,1,0,1\nc,0,1,0", "a b c e1:a-b e2:b-c"},
		{"V1 V2\n1 0 1\n2 1 0", "1 2 e1:1-2"},
		{"1 2 5\n2 3 6\n3 1 7", "1 2 3 e1:1-2 e2:2-3 e3:3-1"},
		{"1 8\n1 9\n8 7", "1 8 9 7 e1:1-8 e2:1-9 e3:8-7"},
	})
	read.Refuses(t, [][2]string{
		{"1 0 0 1\n1 1 0 0\n0 1 1 0", "3 rows and 4 columns"},
		{",a,b\na,0,1\nb,1,0\nTotal,1,1", `matrix, but no column is headed "Total"`},
		{",a,b,c\na,0,1,1\nb,1,0,?\nc,1,0,0", `line 3: this looks like an adjacency matrix, but "?" is not a number`},
	})
}

func TestDoubtIsSaid(t *testing.T) {
	doubts(t, read, [][3]string{
		{"Hautep,Bassep\na,b\nb,c\nc,a", triangle, "Line 1 was taken for a header"},
		{"start,end\nstart,a", "start end a e1:start-end e2:start-a", "its names recur"},
		{"Ann,Bob\nCy,Di", "Ann Bob Cy Di e1:Ann-Bob e2:Cy-Di", "may be a header"},
		{"Kabel,Anfang,Ende,km\nK1,a,b,1\nK2,b,c,1\nK3,c,a,1", triangle, `"Anfang" and "Ende" were taken`},
		{"Site A,Site B,Device A,Device B\nx,y,a,b", "a b e1:a-b", `"Site A" and "Site B" could be meant`},
		{"L1,a,b\nL2,b,c\nL3,c,a", triangle, "taken from column 2 and column 3"},
		{"a b c\nb c a\nc a b", triangle, "adjacency list"},
		{"3 2\n0 1\n1 2", "3 2 0 1 e1:3-2 e2:0-1 e3:1-2", "may count the vertices"},
		{"a-b 0.9", "a-b 0.9 e1:a-b-0.9", "looks like values"},
		{"a b\nb,c\nc,a", "b c a e1:b-c e2:c-a", "skipped as a title"},
		{"from,to\na,b\nb,c\nc,a\n\nExported,2024-01-05", triangle, "Line 6"},
		{"from,to,km\na,b,1\nb,c,1\nc,a,1\nTotal,,3", triangle, "looks like a footer"},
		{"from,to\na,b\nb,c\n\nx,y", "a b c x y e1:a-b e2:b-c e3:x-y", "stands apart"},
		{"from,to\na,b\n#x,a", "a b #x e1:a-b e2:#x-a", "comment mark on line 3"},
		{"from,to,id,directed\na,b,e1,0\n#a,b,e2,0", "a b #a e1:a-b e2:#a-b", "comment mark on line 3"},
		{"from,to\na,b\nb,c\nc,a\n\nid,x,y\na,1,2", triangle, "Line 6 starts another table"},
		{"id,x,y\na,1,2\nb,3,4\n\nfrom,to\na,b", "a b e1:a-b", "from line 1 on"},
		{"from,to,in_service\na,b,True\nb,c,False\nc,a,True", triangle, `"False" or the like on line 3`},
		{",a,b\na,0,0\nb,1,0", "a b e1:b-a", "Only half of the matrix"},
		{",a,b\na,0,7\nb,7,0", "a b e1:a-b", "If it holds distances"},
	})
	doubts(t, readerWith(table.Options{Positions: true}), [][3]string{
		{"0.5 1\n2.5 3", "1(x=0.5 y=1) 2(x=2.5 y=3)", "taken for x"},
		{"a 48.851 2.351\nb 48.852 2.353", "a(x=48.851 y=2.351) b(x=48.852 y=2.353)", "look like degrees"},
	})
}

func TestRowsThatAreNoEdges(t *testing.T) {
	readsSurely(t, read, [][2]string{
		{"from,to\na,b\nb,c\n#a,c\nc,a", triangle},
		{"from,to\n#1,b\nb,#1", "#1 b e1:#1-b e2:b-#1"},
	})
	read.Refuses(t, [][2]string{
		{"New York Boston\nBoston Albany", "line 1 has 3 cells, but line 2 has 2"},
		{"1 2 3\n2 3\n3 1", "adjacency list"},
		{"a: b c\nb: c\nc: a", "adjacency list"},
		{"from,to\na,#REF!", "line 2: \"to\" holds a spreadsheet's error"},
	})
}

func TestOurOwnTablesComeBackWhateverTheirNames(t *testing.T) {
	d := foreigntest.Design(t, `{"netrel": 1, "vertices": [{"id": "1"}, {"id": "#1"}, {"id": "Total"}, {"id": "x"}],
		"edges": [{"from": "1", "to": "1", "cost": 2}, {"from": "#1", "to": "1"}, {"from": "Total", "to": "x"}]}`)
	for _, separator := range ", " {
		back, err := read.Import(textWriter(separator, new([]string)).Export(t, d))
		if err != nil || len(back.Design.Edges) != 3 {
			t.Errorf("with %q it came back as %+v, %v", separator, back.Design, err)
		}
	}
	back, err := readWorkbook.Import(foreigntest.Writer(table.WriteWorkbook).Export(t, d))
	if err != nil || foreigntest.Outline(back.Design) != foreigntest.Outline(d) {
		t.Errorf("from a workbook it came back as %+v, %v", back.Design, err)
	}
}

func TestNamedColumns(t *testing.T) {
	named := func(list string) foreigntest.Reader {
		return readerWith(table.Options{Columns: strings.Split(list, ",")})
	}
	readsSurely(t, named("-,from,to,p"), [][2]string{
		{"Kabel,Anfang,Ende,Güte (%)\nK1,a,b,80", "a b e1:a-b(p=0.8)"},
		{"K1 a b 0.8", "a b e1:a-b(p=0.8)"},
	})
	readsSurely(t, named("from,to"), [][2]string{{"Hautep,Bassep\na,b\nb,c\nc,a", triangle}})
	readsSurely(t, named("from,to,p"), [][2]string{{",a,b\na,0,0.9\nb,0.9,0", "a b e1:a-b(p=0.9)"}})
	readsSurely(t, named("from,to,mttf (d),mttr_min"), [][2]string{{"a b 2 30", "a b e1:a-b(mttf=48 mttr=0.5)"}})
	readsSurely(t, named("y,x,id"), [][2]string{{"1 2 a", "a(x=2 y=1)"}})
	named("from,to,p").Refuses(t, [][2]string{{"a b", "names 3 columns, but the table has 2"}})
	named("from,too").Refuses(t, [][2]string{{"a b", `"too" is not a meaning`}})
}

// FuzzTable checks that no text panics, and that every edge which is read has both of its vertices.
func FuzzTable(f *testing.F) {
	for _, seed := range []string{
		"Node A,Node B,MTBF (y),mttr\na,b,1,4 h\n#b,c\n\nTotal,2", ",a,b\na,0,1\nb,1,0", "0 1 0\n1 0 1\n0 1 0",
		"a -> b 0.9\nb <- c", "from to\n1 a b\n2 b c", "# Directed graph\n1\t2\n2\t3\t{'p': 1}", "x;y\n0,5;1\n2;3",
		"k,l,m\nK1,a,b\nK2,b,c\n\nid,x,y\na,1,2", "Site A  Site Z\nNew York  Rome", ",0,1\n0,a,b",
	} {
		f.Add(uint8(0), seed)
	}
	options := []table.Options{{}, {Positions: true}, {Columns: []string{"-", "from", "to"}}, {Columns: []string{"id"}}}
	f.Fuzz(func(t *testing.T, option uint8, text string) {
		imported, err := readerWith(options[int(option)%len(options)]).Import(text)
		if err != nil {
			return
		}
		for _, e := range imported.Design.Edges {
			if _, err := imported.Design.FindVertices(e.From, e.To); err != nil {
				t.Error(err)
			}
		}
	})
}

func TestARowOfUnitsUnderTheHeader(t *testing.T) {
	readsSurely(t, read, [][2]string{
		{"From,To,Availability,Length\n,,%,km\na,b,90,2", "a b e1:a-b(p=0.9 length=2)"},
		{"From,To,MTBF,MTTR\n-,-,[days],(min)\na,b,2,30", "a b e1:a-b(mttf=48 mttr=0.5)"},
		{"From,To,Class\nm,s,h\ns,d,m", "m s d e1:m-s e2:s-d"},
	})
	read.Refuses(t, [][2]string{{"From,To\na,b\n,c\nb,c", `"From" is empty; fill it in`}})
}
