// Package xmlwalk reads XML one element at a time, within the limits of every reader.
package xmlwalk

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/netrel/netrel/io/internal/foreign"
)

// The declaration is looked for in the first headBytes of a file.
const headBytes = 400

var declaration = regexp.MustCompile(`^\s*<\?xml[^>]*?(?:encoding\s*=\s*["']([^"']*)["'][^>]*)?\?>`)

// DeclaredEncoding gives the encoding that a file's first line names, if any.
func DeclaredEncoding(data []byte) string {
	if match := declaration.FindSubmatch(data[:min(len(data), headBytes)]); match != nil {
		return string(match[1])
	}
	return ""
}

// Visitor is told of an element's start, and must read to its end, as [Walker.Skip] does.
type Visitor func(start xml.StartElement) error

// Walker is a place in a document.
type Walker struct {
	in    *xml.Decoder
	depth int
}

// New starts at the beginning of UTF-8 text.
func New(data []byte) *Walker {
	// The declaration has been dealt with, and the decoder would refuse an encoding or version that it names.
	head := declaration.Find(data[:min(len(data), headBytes)])
	blank := strings.NewReader(strings.Repeat("\n", bytes.Count(head, []byte("\n"))))
	in := xml.NewDecoder(io.MultiReader(blank, bytes.NewReader(data[len(head):])))
	in.Entity = xml.HTMLEntity // no entity that the file defines is expanded, so none can explode
	return &Walker{in: in}
}

// Document visits the outermost elements, and gives any error its line.
func (w *Walker) Document(visit Visitor) error {
	var syntax *xml.SyntaxError
	switch err := w.Each(visit); {
	case errors.Is(err, io.EOF):
		return nil
	case errors.As(err, &syntax):
		return fmt.Errorf("line %d: %s", syntax.Line, syntax.Msg)
	default:
		return foreign.AtLine(w.Line(), err)
	}
}

// Line gives the line that has been reached.
func (w *Walker) Line() int {
	line, _ := w.in.InputPos()
	return line
}

// Text visits each element inside the current one, and gives the text between them.
func (w *Walker) Text(visit Visitor) (string, error) {
	w.depth++
	if w.depth > foreign.MaxNesting {
		return "", foreign.ErrTooDeep
	}
	defer func() { w.depth-- }()
	var text []byte
	for {
		token, err := w.in.Token()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.StartElement:
			if err := visit(token); err != nil {
				return "", err
			}
		case xml.CharData:
			if len(text) > 0 || len(bytes.TrimSpace(token)) > 0 {
				text = append(text, token...)
			}
		case xml.EndElement:
			return string(text), nil
		}
	}
}

// Each visits each element inside the current one.
func (w *Walker) Each(visit Visitor) error {
	_, err := w.Text(visit)
	return err
}

// Skip is the Visitor that takes nothing from an element.
func (w *Walker) Skip(xml.StartElement) error { return w.Each(w.Skip) }

// Attribute gives the value of an element's attribute, named in any letter case, or "".
func Attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}
