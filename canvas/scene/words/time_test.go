package words

import (
	"math"
	"testing"
)

func TestParseHours(t *testing.T) {
	for text, want := range map[string]float64{
		"36": 36, "1e5": 1e5, "90 d": 2160, "2y": 17532, "30 min": 0.5,
		"2e-6/h": 5e5, "0.5 per year": 17532, "250 FIT": 4e6,
	} {
		if got, err := ParseHours(text); err != nil || math.Abs(got-want) > 1e-9*want {
			t.Errorf("%q gave %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "soon", "5 m", "0/h", "3/fit", "1,500 h"} {
		if got, err := ParseHours(text); err == nil {
			t.Errorf("%q gave %v", text, got)
		}
	}
}
