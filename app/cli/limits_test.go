package cli

import (
	"testing"
	"testing/synctest"
	"time"
)

func TestDesignsShareTheTimeLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var flags solverFlags
		flags.TimeLimit = 12 * time.Second
		flags.allow(3)
		expect := func(want time.Duration) {
			t.Helper()
			if got := flags.time.part(); got != want {
				t.Errorf("the next design has %v, want %v", got, want)
			}
		}
		work := func(took time.Duration) {
			began := time.Now()
			time.Sleep(took)
			flags.time.finish(began)
		}
		expect(4 * time.Second)
		work(2 * time.Second)
		expect(5 * time.Second)
		flags.time.reserve(time.Hour)
		expect(3750 * time.Millisecond)
		work(time.Minute)
		expect(1)
	})
}
