package storage

import (
	"strings"
	"testing"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/io/files"
)

func TestAdviceNamesNoFlags(t *testing.T) {
	for _, text := range []string{
		"Anfang,Ende\na,b\nb,c", "from,to\na,b\nb,a", "a b 7\nb c 8", "id,x,y,p\na,0,0,1\nb,0,1,1\nc,1,1,",
		"from,to,p\na,b,0.9\nb,c,", "from,to,uptime\na,b,9", "id,p\na,1", "id,p\na,1\na,1", "from,p\na,1",
		"from,to,p\na,b,1\nb,c,1\n\nid,x,y\na,0,0\nb,1,1", ",a,b\na,0,2\nb,2,0",
	} {
		opened, err := files.Read(t.Context(), "table.csv", []byte(text), files.Settings{})
		var advice string
		if err != nil {
			advice = err.Error()
		} else {
			advice = strings.Join(opened.Notes, "\n")
		}
		advice = strings.ReplaceAll(advice, words.NothingFails, "") // the window gives a default instead
		if shown := forWindow(fromNotice, advice)[0]; shown == advice || strings.Contains(shown, "--") {
			t.Errorf("%q is explained as %s", text, shown)
		}
	}
}

func TestAdviceNamesTheControlThatIsAtHand(t *testing.T) {
	b := storing(t, drawing.New())
	b.opener.Open(files.Settings{}, b.write("links.csv", "Anfang,Ende\na,b\nb,c\n"))
	b.Settle()
	b.Notice().Says("with the Columns… button")
	b.Notice().Tap("Columns…")
	b.Settle()
	b.Dialog().Says("in the lists below")
	b.Answer("Cancel")
	b.opener.Open(files.Settings{}, b.write("half.csv", "from,p\na,1\n"))
	b.Settle()
	b.Dialog().Says("in the preview that File ▸ Open shows")
}
