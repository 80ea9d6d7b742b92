package xmlwalk_test

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/netrel/netrel/io/internal/xmlwalk"
)

func TestAnElementGivesItsAttributesAndItsOwnText(t *testing.T) {
	const text = "<?xml version='1.1'\nencoding='latin1'?><a ID='1'> <b>no</b>caf&eacute;</a>"
	w := xmlwalk.New([]byte(text))
	var id, own string
	err := w.Document(func(start xml.StartElement) (err error) {
		id = xmlwalk.Attribute(start, "id") + xmlwalk.Attribute(start, "missing")
		own, err = w.Text(w.Skip)
		return err
	})
	if err != nil || id != "1" || own != "café" || w.Line() != 2 {
		t.Errorf("got %q and %q at line %d, %v", id, own, w.Line(), err)
	}
	if got := xmlwalk.DeclaredEncoding([]byte(text)); got != "latin1" {
		t.Errorf("the encoding is %q", got)
	}
}

func TestErrorsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"<a>\n<b></a>":                    "line 2: element <b> closed by </a>",
		"<a>\n":                           "line 2: unexpected EOF",
		"\n" + strings.Repeat("<a>", 300): "line 2: the file is nested",
	} {
		w := xmlwalk.New([]byte(text))
		if err := w.Document(w.Skip); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.20q gave %v", text, err)
		}
	}
}
