package inspector

import (
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/form"
	"github.com/netrel/netrel/app/internal/phases"
	"github.com/netrel/netrel/app/internal/selection"
	"github.com/netrel/netrel/app/internal/theme"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas"
	"github.com/netrel/netrel/canvas/drawing"
)

var (
	roles     = []drawing.Role{drawing.Source, drawing.Target}
	roleTools = map[drawing.Role]canvas.Tool{drawing.Source: canvas.SourceTool, drawing.Target: canvas.TargetTool}
)

// groupRef is the place of a terminal group in a design, or in one of its phases.
type groupRef struct {
	role  drawing.Role
	index int
	phase phases.Number
}

// in finds the group in d. If an edit has just removed it, it gives an empty one that belongs to no design.
func (g groupRef) in(d *drawing.Design) *drawing.Group {
	if groups := *g.phase.Groups(d, g.role); g.index < len(groups) {
		return &groups[g.index]
	}
	return &drawing.Group{}
}

func (g groupRef) remove(d *drawing.Design) {
	groups := g.phase.Groups(d, g.role)
	*groups = slices.Delete(*groups, g.index, g.index+1)
}

func (g groupRef) nameLabel() string { return fmt.Sprintf("Name of %s group %d", g.role, g.index+1) }
func (g groupRef) needLabel() string { return fmt.Sprintf("Need of %s group %d", g.role, g.index+1) }

// groupsHolding lists the design's groups with a selected member, or all of them where nothing is selected.
func groupsHolding(d *drawing.Design, chosen selection.Selection) (found []groupRef) {
	for _, role := range roles {
		for i, g := range *d.Groups(role) {
			if chosen.Concerns(g.Members) {
				found = append(found, groupRef{role: role, index: i})
			}
		}
	}
	return found
}

// areaGroup finds the group whose members a watched area decides.
func areaGroup(d *drawing.Design, id string) (groupRef, bool) {
	for _, group := range groupsHolding(d, selection.Selection{}) {
		if area := group.in(d).Area; area != nil && area.ID == id {
			return group, true
		}
	}
	return groupRef{}, false
}

// addGroup adds one line: the group's name, "need k of n", and buttons to select and to remove it.
func addGroup(b builder, group groupRef) {
	names := form.One(func(d *drawing.Design) *string { return &group.in(d).Name })
	name := b.NewField(group.nameLabel(), form.Strings(names, selection.RoleTitle(group.role)))
	need := b.NewField(group.needLabel(), form.Binding{
		Get: func(d *drawing.Design) (string, string) {
			if need, ok := group.in(d).Need.Get(); ok {
				return strconv.Itoa(need), "all"
			}
			return "", "all"
		},
		Set: func(text string) (form.Edit, error) {
			need, err := parseNeed(text, group.in(b.Document.Settled()))
			return func(d *drawing.Design) { group.in(d).Need = need }, err
		},
	})
	size := widget.NewLabel("")
	b.OnUpdate(func(d *drawing.Design) { widgets.Say(size, fmt.Sprint("of ", len(group.in(d).Members))) })
	reveal := widgets.QuietButton("", theme.ToolIcon(roleTools[group.role]), func() {
		b.hooks.OnReveal(group.in(b.Document.Design()).Members...)
	})
	remove := widgets.QuietButton("", fynetheme.DeleteIcon(), func() { b.edit("Remove group", group.remove) })
	right := container.NewHBox(widget.NewLabel("need"), widgets.Sized(40, 0, need), widgets.Sized(42, 0, size), remove)
	b.Add(container.NewBorder(nil, nil, reveal, right, name), name.Error, need.Error)
}

func parseNeed(text string, group *drawing.Group) (drawing.Optional[int], error) {
	var all drawing.Optional[int]
	if text == "" || text == "all" {
		return all, nil
	}
	most := len(group.Members)
	if group.Area != nil { // more sensors may yet be placed
		most = max(most, 999)
	}
	need, err := strconv.Atoi(text)
	if err != nil || need < 1 || need > most {
		return all, fmt.Errorf("the need must be a whole number from 1 to %d, or empty for all", most)
	}
	return drawing.Some(need), nil
}
