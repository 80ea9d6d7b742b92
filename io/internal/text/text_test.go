package text_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/go-json-experiment/json"

	"github.com/netrel/netrel/io/internal/text"
)

func TestDecode(t *testing.T) {
	for _, c := range []struct {
		name, data, declared, want string
		guessed                    bool
	}{
		{name: "UTF-8", data: "ä", want: "ä"},
		{name: "two marks", data: "\ufeff\ufeffä", want: "ä"},
		{name: "UTF-16 LE", data: "\xff\xfe\xe4\x00", want: "ä"},
		{name: "UTF-16 BE", data: "\xfe\xff\x00\xe4", want: "ä"},
		{name: "UTF-16 LE, unmarked", data: "a\x00\xe4\x00", want: "aä"},
		{name: "UTF-16 BE, unmarked", data: "\x00a\x00\xe4", want: "aä"},
		{name: "UTF-32 LE", data: "\xff\xfe\x00\x00\xe4\x00\x00\x00", want: "ä"},
		{name: "UTF-32 BE", data: "\x00\x00\xfe\xff\x00\x00\x00\xe4", want: "ä"},
		{name: "declared", data: "\xe4", declared: "windows-1251", want: "д"},
		{name: "a mark before a declaration", data: "\ufeffä", declared: "latin1", want: "ä"},
		{name: "UTF-16 declared falsely", data: "abc", declared: "UTF-16", want: "abc"},
		{name: "undeclared", data: "\x80\xe4", want: "€ä", guessed: true},
		{name: "line ends", data: "a\r\nb\rc\n\x1a", want: "a\nb\nc\n"},
	} {
		got, err := text.Decode([]byte(c.data), c.declared)
		if err != nil || string(got.Bytes) != c.want || (got.Assumed != "") != c.guessed {
			t.Errorf("%s: got %q, %v; want %q", c.name, got, err, c.want)
		}
	}
}

func TestDecodeRefusals(t *testing.T) {
	for data, want := range map[string]string{
		"ä\n\xe4":          "line 2: the file is UTF-8 but for a stray byte here (0xe4)",
		"\x7fELF\x00\x00x": "not a text file",
	} {
		if _, err := text.Decode([]byte(data), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", data, err, want)
		}
	}
}

func TestLine(t *testing.T) {
	for offset, want := range map[int64]int{-1: 1, 1: 1, 2: 2, 99: 3} {
		if got := text.Line([]byte("a\nb\n"), offset); got != want {
			t.Errorf("byte %d is on line %d, want %d", offset, got, want)
		}
	}
}

func parse(data string) (notes []string, err error) {
	used, notes, err := text.UnmarshalJSON([]byte(data), func(data []byte) error {
		return json.Unmarshal(data, new(any))
	})
	return notes, text.ExplainJSON(used, err)
}

func TestLooseJSONIsAcceptedAndCommentsAreNoted(t *testing.T) {
	brackets := strings.Repeat("[", 2000)
	for data, want := range map[string]int{
		`{"a": "//"}`: 0, `[1, 2,]`: 0, `[1] // end`: 1,
		`["\"` + brackets + `", /* ` + brackets + ` */ 1] // ` + brackets: 1,
	} {
		if notes, err := parse(data); err != nil || len(notes) != want {
			t.Errorf("%.20s gave %q, %v", data, notes, err)
		}
	}
}

func TestBadJSONIsExplained(t *testing.T) {
	tooDeep := strings.Repeat("[", 1001) + "1," + strings.Repeat("]", 1001)
	for _, c := range [][2]string{
		{"[1,\n", "line 2: the file ends before its JSON is complete"},
		{"{\"a\": 1,\n\"a\": 2}", `line 2: the key "a" is given twice`},
		{"/*\n*/ {\"a\": 1,\n\"a\": 2}", `line 3: the key "a" is given twice`},
		{"[\n\nx]", "line 3: invalid character"},
		{tooDeep, "line 1: invalid character"},
	} {
		if _, err := parse(c[0]); err == nil || !strings.HasPrefix(err.Error(), c[1]) {
			t.Errorf("%.20q gave %v, want %s", c[0], err, c[1])
		}
	}
	other := errors.New("not about syntax")
	if got := text.ExplainJSON(nil, other); !errors.Is(got, other) {
		t.Errorf("another error became %v", got)
	}
}
