package app

import (
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
)

var roleTitles = map[drawing.Role]string{drawing.Source: "Sources", drawing.Target: "Targets"}

// groupAt is the place of a terminal group in a design.
type groupAt struct {
	role  drawing.Role
	index int
	// phase counts from 1, and is 0 for the design's own groups.
	phase int
}

func (at groupAt) list(d *drawing.Design) *[]drawing.Group {
	if at.phase > 0 && at.phase <= len(d.Phases) {
		return phaseGroups(&d.Phases[at.phase-1], at.role)
	}
	return d.Groups(at.role)
}

// in gives the group, or a stray one if a trial has just removed it.
func (at groupAt) in(d *drawing.Design) *drawing.Group {
	if groups := *at.list(d); at.index < len(groups) {
		return &groups[at.index]
	}
	return &drawing.Group{}
}

func (at groupAt) needLabel() string { return fmt.Sprintf("Need of %s group %d", at.role, at.index+1) }

// groupsHolding lists the groups with a selected member, or all of them where nothing is selected.
func groupsHolding(d *drawing.Design, chosen selection) (found []groupAt) {
	for _, role := range []drawing.Role{drawing.Source, drawing.Target} {
		for i, g := range *d.Groups(role) {
			if len(chosen.ids) == 0 || slices.ContainsFunc(g.Members, func(id string) bool { return chosen.has[id] }) {
				found = append(found, groupAt{role, i, 0})
			}
		}
	}
	return found
}

// addGroupEditor adds one line: the group's name, "need k of n", and a way to select or remove it.
func (w *workspace) addGroupEditor(f *form, at groupAt) {
	names := within(wholeDesign(at.in), func(g *drawing.Group) *string { return &g.Name })
	name := f.newField(fmt.Sprintf("Name of %s group %d", at.role, at.index+1), stringBinding(names, roleTitles[at.role]))
	need := f.newField(at.needLabel(), textBinding{
		get: func(d *drawing.Design) (string, string) {
			if need, ok := at.in(d).Need.Get(); ok {
				return strconv.Itoa(need), "all"
			}
			return "", "all"
		},
		set: func(text string) (change, error) {
			most := len(at.in(f.tab.Settled()).Members)
			if at.in(f.tab.Settled()).Area != nil { // more sensors may yet be placed
				most = max(most, 999)
			}
			need, err := parseNeed(text, most)
			return func(d *drawing.Design) { at.in(d).Need = need }, err
		},
	})
	size := widget.NewLabel("")
	f.onUpdate(func(d *drawing.Design) { say(size, fmt.Sprint("of ", len(at.in(d).Members))) })
	pick := quietButton("", toolIcon(roleTools[at.role]), func() { f.tab.editor.Reveal(at.in(f.tab.Design()).Members...) })
	remove := quietButton("", theme.DeleteIcon(), func() {
		w.edit("Remove group", func(d *drawing.Design) { *at.list(d) = slices.Delete(*at.list(d), at.index, at.index+1) })
	})
	right := container.NewHBox(widget.NewLabel("need"), sized(40, 0, need), sized(42, 0, size), remove)
	f.add(container.NewBorder(nil, nil, pick, right, name), name.complaint, need.complaint)
}

var roleTools = map[drawing.Role]canvas.Tool{drawing.Source: canvas.SourceTool, drawing.Target: canvas.TargetTool}

func parseNeed(text string, members int) (drawing.Optional[int], error) {
	if text == "" || text == "all" {
		return drawing.Optional[int]{}, nil
	}
	need, err := strconv.Atoi(text)
	if err != nil || need < 1 || need > members {
		return drawing.Optional[int]{}, fmt.Errorf("the need must be a whole number from 1 to %d, or empty for all", members)
	}
	return drawing.Some(need), nil
}

// manyToMany reports whether it matters whose success is counted.
func manyToMany(d *drawing.Design) bool {
	several := func(groups []drawing.Group) bool {
		return len(groups) > 1 || len(groups) == 1 && len(groups[0].Members) > 1
	}
	return several(d.Sources) && several(d.Targets)
}
