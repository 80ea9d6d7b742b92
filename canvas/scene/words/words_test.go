package words_test

import (
	"testing"

	"github.com/netrel/netrel/canvas/scene/words"
	"github.com/netrel/netrel/solver"
)

func TestNumbersInWords(t *testing.T) {
	bounded := solver.Estimate{Value: 1.2345, Low: 1.22996, High: 1.23904, Method: solver.Bounded}
	for want, got := range map[string]string{
		"0.97848":                    words.Probability(0.97848, 0.02152, 4),
		"0.9999999":                  words.Probability(1-1e-7, 1e-7, 4),
		"1 − 2e-18":                  words.Probability(1, 2e-18, 4),
		"1":                          words.Probability(1, 0, 4),
		"99.999%":                    words.Percent(0.99999),
		"2.99 nines":                 words.Nines(0.0010001),
		"3.00 nines":                 words.Nines(0.001),
		"fails 1 in 7,750":           words.Odds(1.0 / 7751),
		"≈ 1.234":                    words.Value(bounded, 10),
		"certainly 1.2299 to 1.2391": words.Trust(bounded),
		"a b…":                       words.Shorten("a\x1bbcd", 4),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]float64{
		"0.9": 0.9, "0,9": 0.9, "90%": 0.9, " 99,9 % ": 0.999, "0,999": 0.999, "9E-1": 0.9, "−2": -2,
		"1,234.5": 1234.5, "1.234,5": 1234.5, "1 234": 1234, "1'234.5": 1234.5, "1,234,567": 1234567,
	} {
		if got, err := words.ParseNumber(text, words.CommasUnknown); got != want || err != nil {
			t.Errorf("%q gave %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "high", "NaN", "inf", "0x10", "1,234", "1.2.3", "1e999"} {
		if got, err := words.ParseNumber(text, words.CommasUnknown); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}
