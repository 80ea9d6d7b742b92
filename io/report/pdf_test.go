package report_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"image"
	"image/png"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/paint"
	"github.com/netrel/netrel/io/report"
)

// pdfPage is a page as it is read back from a file. Lengths are in points, from the top left corner.
type pdfPage struct {
	size  paint.Point
	texts []pdfText
}

// pdfText is one run of text, with the left end of its baseline.
type pdfText struct {
	at   paint.Point
	font paint.Font
	text string
}

// box reaches from the baseline to the top of the capitals.
func (t pdfText) box() paint.Rect {
	height := 0.72 * t.font.Size
	return paint.XYWH(t.at.X, t.at.Y-height, t.font.Width(t.text), height)
}

var (
	mediaBox     = regexp.MustCompile(`/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]`)
	pageContents = regexp.MustCompile(`/Contents (\d+) 0 R`)
	fontResource = regexp.MustCompile(`/(F\w+) (\d+) 0 R`)
	// textOperator matches the choice of a font and size, or a string and its place.
	textOperator = regexp.MustCompile(`(?s)/(F\w+) ([\d.]+) Tf|BT (\S+) (\S+) Td \(((?:[^\\)]|\\.)*)\) Tj`)
	unescaper    = strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r")
)

func decimal(text string) float64 { return must(strconv.ParseFloat(text, 64)) }

// readPDF extracts the text of each page from its content stream. It knows only the operators that fpdf writes.
func readPDF(t *testing.T, file []byte) (pages []pdfPage) {
	t.Helper()
	source := string(file)
	if !strings.HasPrefix(source, "%PDF-") || !strings.HasSuffix(source, "%%EOF\n") {
		t.Fatal("the file is not a whole PDF")
	}
	object := func(number string) string {
		_, rest, _ := strings.Cut(source, "\n"+number+" 0 obj\n")
		body, _, _ := strings.Cut(rest, "\nendobj\n")
		return body
	}
	isBold := map[string]bool{}
	for _, font := range fontResource.FindAllStringSubmatch(source, -1) {
		isBold[font[1]] = strings.Contains(object(font[2]), "sansB")
	}
	box := mediaBox.FindStringSubmatch(source)
	for _, contents := range pageContents.FindAllStringSubmatch(source, -1) {
		_, packed, _ := strings.Cut(object(contents[1]), "stream\n")
		stream := must(io.ReadAll(must(zlib.NewReader(strings.NewReader(packed)))))
		page := pdfPage{size: paint.Pt(decimal(box[1]), decimal(box[2]))}
		var font paint.Font
		for _, operator := range textOperator.FindAllStringSubmatch(string(stream), -1) {
			if operator[1] != "" {
				font = paint.Font{Size: decimal(operator[2]), Bold: isBold[operator[1]]}
				continue
			}
			at := paint.Pt(decimal(operator[3]), page.size.Y-decimal(operator[4]))
			page.texts = append(page.texts, pdfText{at, font, fromUTF16(unescaper.Replace(operator[5]))})
		}
		pages = append(pages, page)
	}
	return pages
}

func fromUTF16(encoded string) string {
	units := make([]uint16, len(encoded)/2)
	for i := range units {
		units[i] = binary.BigEndian.Uint16([]byte(encoded[2*i : 2*i+2]))
	}
	return string(utf16.Decode(units))
}

// listing gives a line for each baseline: its height, then each text after its distance from the left.
func listing(pages []pdfPage) string {
	var out strings.Builder
	for i, page := range pages {
		fmt.Fprintf(&out, "# page %d", i+1)
		for j, text := range page.texts {
			if j == 0 || text.at.Y != page.texts[j-1].at.Y {
				fmt.Fprintf(&out, "\n%3.0f:", text.at.Y)
			}
			fmt.Fprintf(&out, " [%.0f] %s", text.at.X, text.text)
		}
		out.WriteString("\n")
	}
	return out.String()
}

// checkLayout checks that each page has its number, and that no text leaves the margins or covers another.
func checkLayout(t *testing.T, pages []pdfPage) {
	t.Helper()
	const side, footer = 47.5, 24
	for i, page := range pages {
		wantAll(t, listing(pages[i:i+1]), fmt.Sprintf("Page %d of %d", i+1, len(pages)))
		printable := paint.Rect{Min: paint.Pt(side, side), Max: page.size.Minus(paint.Pt(side, footer))}
		for j, text := range page.texts {
			box := text.box()
			if !printable.Holds(box.Min) || !printable.Holds(box.Max) {
				t.Errorf("page %d: %q at %v leaves the margins", i+1, text.text, box)
			}
			for _, earlier := range page.texts[:j] {
				if box.Meets(earlier.box()) {
					t.Errorf("page %d: %q is printed over %q", i+1, text.text, earlier.text)
				}
			}
		}
	}
}

func TestPaperSizes(t *testing.T) {
	r := reportOf(solved(t, ring(4)))
	for paper, want := range map[report.Paper]paint.Point{
		report.A4: {X: 595, Y: 842}, report.Letter: {X: 612, Y: 792},
	} {
		r.Paper = paper
		pages := readPDF(t, written(t, r, ".pdf"))
		if got := pages[0].size; got.Minus(want).Length() > 0.5 {
			t.Errorf("%s measures %v points, want %v", paper, got, want)
		}
		checkLayout(t, pages)
	}
}

func TestLongTablesRepeatTheirHeaderAndLoseNoRow(t *testing.T) {
	d := ring(90)
	d.Name = strings.Repeat("A long name ", 20)
	d.Vertices[3].Label = strings.Repeat("unbroken", 40)
	d.Edges[5].Label = strings.Repeat("taller than a page ", 400)
	pages := readPDF(t, written(t, reportOf(solved(t, d)), ".pdf"))
	checkLayout(t, pages)
	edgeRow := regexp.MustCompile(`\] e\d+ \[`)
	rows := 0
	for i := range pages {
		text := listing(pages[i : i+1])
		found := len(edgeRow.FindAllString(text, -1))
		if found > 0 && !strings.Contains(text, "] Ends [") {
			t.Errorf("page %d lists edges under no header", i+1)
		}
		rows += found
	}
	if rows != len(d.Edges) {
		t.Errorf("%d of %d edges are listed", rows, len(d.Edges))
	}
	if got := strings.Count(listing(pages), "taller"); got < 400 {
		t.Errorf("only %d of the tall row's 400 phrases are printed", got)
	}
}

func TestPDFHoldsTheBackground(t *testing.T) {
	var plan bytes.Buffer
	if err := png.Encode(&plan, image.NewGray(image.Rect(0, 0, 7, 5))); err != nil {
		t.Fatal(err)
	}
	d := ring(4)
	d.Background = &drawing.Background{Width: 70, Height: 50, Image: plan.Bytes()}
	wantAll(t, string(written(t, reportOf(solved(t, d)), ".pdf")), "/Subtype /Image", "/Width 7", "/Height 5")
}
