package paint

import (
	"slices"
	"testing"
)

// In this font every digit is 1139 units wide, a space 569 and an ellipsis 2048, of 2048 to the em.
var unitFont = Font{Size: 2048}

const digitWidth = 1139

func TestWidthIsTheSumOfAdvances(t *testing.T) {
	if got := unitFont.Width("12 3"); !near(got, 3*digitWidth+569) {
		t.Errorf("got %v", got)
	}
	if bold := (Font{Size: 2048, Bold: true}); bold.Width("il") <= unitFont.Width("il") {
		t.Error("bold is no wider")
	}
}

func TestPrintableReplacesWhatTheFontLacks(t *testing.T) {
	if got := unitFont.Printable("Ωж\t東😀"); got != "Ωж □□" {
		t.Errorf("got %q", got)
	}
}

func TestFit(t *testing.T) {
	for width, want := range map[float64]string{5 * digitWidth: "12345", 5*digitWidth - 1: "123…", 0: "1…"} {
		if got := unitFont.Fit("12345", width); got != want {
			t.Errorf("a width of %v gave %q, want %q", width, got, want)
		}
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string][]string{
		"": {""}, "1234 56": {"1234", "56"}, "1 2 3456": {"1 2", "3456"},
		"123456789": {"1234", "5678", "9"}, "1\n\n2": {"1", "", "2"},
	} {
		if got := unitFont.Wrap(text, 4*digitWidth); !slices.Equal(got, want) {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}
