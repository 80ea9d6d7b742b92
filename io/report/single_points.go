package report

import (
	"slices"

	"github.com/netrel/netrel/canvas/scene/words"
)

func (e Entry) isSinglePoint(id string) bool { return slices.Contains(e.Result.SinglePoints, id) }

// singlePointLines count the single points of failure, and name the risks among them.
func (e namedEntry) singlePointLines() []string {
	risks := 0
	for _, risk := range e.Design.Risks {
		if e.isSinglePoint(risk.ID) {
			risks++
		}
	}
	lines := []string{e.singleRisks()}
	if others := len(e.Result.SinglePoints) - risks; others > 0 {
		one, many := "component stops the network by itself.", "components each stop the network by themselves."
		if risks > 0 {
			one, many = "other "+one, "other "+many
		}
		lines = append(lines, words.Count(others, one, many))
	}
	return lines
}

// singleRisks names the first few shared risks that are single points of failure, however low they rank.
func (e namedEntry) singleRisks() string {
	const named = 4
	var names []string
	for _, risk := range e.Design.Risks {
		if len(names) <= named && e.isSinglePoint(risk.ID) {
			names = append(names, e.name(risk.ID))
		}
	}
	switch len(names) {
	case 0:
		return ""
	case 1:
		return "The shared risk " + names[0] + " is a single point of failure."
	case named + 1:
		names[named] = "…"
	}
	return "Shared risks that are single points of failure: " + words.List(names, len(names))
}
