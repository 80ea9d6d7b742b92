package tabs

import "github.com/netrel/netrel/canvas/scene/words"

// describe gives the lines to show while the pointer is on a component: its values and its results.
func (t *Tab) describe(id string) []string {
	if step, ok := t.suggestions.stepAt(id); ok {
		return t.suggestions.describe(step)
	}
	lines := words.Describe(t.Design(), id)
	if lines == nil {
		return nil
	}
	result := t.Analysis().Fresh()
	if reach, ok := result.Reach[id]; ok {
		lines = append(lines, "In touch with probability "+words.Chance(reach, 3))
	}
	if importance, ok := result.Importance[id]; ok {
		lines = append(lines, words.Importance(importance)...)
	}
	return lines
}
