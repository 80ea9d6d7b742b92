package analysis

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"fyne.io/fyne/v2/widget"

	"github.com/netrel/netrel/app/internal/dialogs"
	"github.com/netrel/netrel/app/internal/tabs"
	"github.com/netrel/netrel/app/internal/widgets"
	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/drawing/additions"
	"github.com/netrel/netrel/canvas/scene/words"
)

// AskToImprove searches for the additions that help most, and suggests them on the canvas.
func (c Commands) AskToImprove(t *tabs.Tab) {
	d := t.Settled()
	request := additions.Request{Options: c.Options()}
	var linkCost drawing.Number
	usualPrice, offered := whatIsOffered(d)
	f := c.Dialogs.NewForm()
	f.Width = 480
	f.Optional("Budget", &request.Budget, "three additions, or any for a goal")
	f.Optional("Or reliability to reach", &request.Goal, "none")
	f.Optional("Cost of a link", &linkCost, usualPrice)
	f.Optional("Longest link"+words.InUnit(d.Units.Length), &request.MaxLength, "no limit")
	allowed := widget.NewMultiLineEntry()
	allowed.PlaceHolder = "Any link is allowed. To allow only some, paste a table:\nfrom, to, cost, length"
	f.Add(widgets.Sized(0, 76, allowed))
	f.Note(offered)
	f.Show("Suggest improvements", "Search", func() (err error) {
		switch {
		case request.Goal.Or(0) > 1:
			return errors.New("a reliability lies between 0 and 1")
		case linkCost.Or(1) == 0 || request.MaxLength.Or(1) == 0:
			return errors.New("a link's cost and its longest length must be above 0, or left empty")
		}
		request.LinkCost = linkCost.Or(0)
		if strings.TrimSpace(allowed.Text) != "" {
			request.Allowed, err = additions.ReadAllowed(allowed.Text, d)
			if err != nil {
				return fmt.Errorf("allowed links: %w", err)
			}
		}
		c.search(t, d, request)
		return nil
	})
}

// whatIsOffered says what a new link costs unless it is given a price, and what a search may suggest.
func whatIsOffered(d *drawing.Design) (linkPrice, note string) {
	if additions.HasRadio(d) {
		return "no cables", "Relays are placed where they help most, and gateways too if the default gateway has a " +
			"cost. Give a link a cost to have cables suggested."
	}
	note = "New links have the default edge's values. A vertex with a cost can get a twin, which pays for its links."
	switch edge := &d.Defaults.Edge; {
	case edge.Cost.Or(0) == 0:
		return "1, as the default edge has none", note
	case edge.Per.IsSet():
		return "by length, as the default edge", note
	default:
		return words.Number(edge.Cost.Or(0), 6) + ", as the default edge", note
	}
}

// search runs while the user waits. Cancel shows the best plan so far.
func (c Commands) search(t *tabs.Tab, d *drawing.Design, request additions.Request) {
	search := func(ctx context.Context) (*additions.Plan, error) {
		plan, err := planFor(ctx, d, request)
		if err == nil {
			c.Dialogs.Post(func() {
				if t.Design() == d { // after Cancel, the user may have gone on editing
					t.Suggest(d, plan)
				}
			})
		}
		return plan, err
	}
	dialogs.WaitFor(c.Dialogs, "Searching", search, func(*additions.Plan) {})
}

// planFor searches from the design as an edit leaves it, since accepting a suggestion is one.
func planFor(ctx context.Context, d *drawing.Design, request additions.Request) (*additions.Plan, error) {
	edited, err := d.Edited(func(*drawing.Design) {})
	if err != nil {
		return nil, err
	}
	plan, err := additions.Search(ctx, edited, request)
	if err == nil && len(d.Edges)+len(edited.Edges) > 0 && !reflect.DeepEqual(edited.Edges, d.Edges) {
		const note = "Any edit brings this design's radio links up to date with its positions. The plan counts on that."
		plan.Notes = append(plan.Notes, note)
	}
	return plan, err
}
