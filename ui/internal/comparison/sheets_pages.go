package comparison

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
)

const zoomStep = 1.5

func (v *Sheets) pageOf(half collation.Placed) binding.Page { return v.pages[half.Direct] }

func (v *Sheets) nameOf(half collation.Placed) string {
	return cmp.Or(half.Label, v.Model.Name(half.Leaf))
}

func (v *Sheets) spread(halves []collation.Placed) (spread viewer.Spread) {
	textures := map[collation.Texture]string{
		collation.Hair: i18n.T("sheets.hair"), collation.Flesh: i18n.T("sheets.flesh"), collation.Felt: i18n.T("sheets.felt"), collation.Wire: i18n.T("sheets.wire"),
	}
	for _, half := range halves {
		page := v.pageOf(half)
		shown := viewer.Page{Key: fmt.Sprint(half), Size: page.Size, Caption: strings.TrimSuffix(v.nameOf(half)+" · "+textures[half.Texture], " · ")}
		switch leaf := v.leaf(half.Leaf); {
		case len(page.Views) > 0:
			view, pictures := page.Views[0], v.session.Desk.Gallery
			shown.Key = shell.ViewKey(view)
			shown.Open = func(ctx context.Context) (pyramid.Source, error) { return pictures.Open(ctx, view, page.Size) }
			if plain, ok := view.Plain(); ok {
				shown.Size = cmp.Or(plain.Size, page.Size)
			}
		case leaf.Stub:
			shown.Lacking = i18n.T("sheets.stub")
		case leaf.Mode == collation.Missing:
			shown.Lacking = i18n.T("sheets.lost")
		}
		spread.Pages = append(spread.Pages, shown)
	}
	// A half without a picture was as large as the other.
	if i := slices.IndexFunc(spread.Pages, func(p viewer.Page) bool { return p.Open == nil }); i >= 0 {
		spread.Pages[i].Size = spread.Pages[len(spread.Pages)-1-i].Size
	}
	return spread
}

// place is the page last clicked, with the selected detail if there is one.
func (v *Sheets) place() granule.Target {
	if len(v.shown) == 0 {
		return v.target
	}
	half, selection := v.viewer.Current(), v.viewer.Selection()
	if !selection.Region.Empty() {
		half = selection.Page
	}
	if v.pageOf(v.shown[half]).Direct == "" {
		half = len(v.shown) - 1 - half
	}
	return granule.Target{Object: v.target.Object, Binding: v.target.Binding, Direct: v.pageOf(v.shown[half]).Direct, Region: selection.Region}
}

// State implements shell.Screen.
func (v *Sheets) State() shell.State {
	s, h, place := v.session, shell.Handlers{}, v.place()
	state := shell.State{
		Route: shell.Route{Place: shell.Sheets, Target: place}, Title: v.Object.Title, Objects: []string{place.Object}, Page: -1, Commands: h, Wide: true,
	}
	if len(v.shown) > 0 {
		state.Status = i18n.T("sheets.status")
		h[shell.NextPage], h[shell.PreviousPage] = func() { v.step(1) }, func() { v.step(-1) }
		h[shell.FirstPage], h[shell.LastPage] = func() { v.turnTo(0, v.inner) }, func() { v.turnTo(len(v.sheets)-1, v.inner) }
		h[shell.NextView] = func() { v.turnTo(v.current, !v.inner) }
		h[shell.ZoomIn], h[shell.ZoomOut] = func() { v.viewer.Zoom(zoomStep) }, func() { v.viewer.Zoom(1 / zoomStep) }
		h[shell.RotateRight], h[shell.RotateLeft] = func() { v.viewer.Turn(1) }, func() { v.viewer.Turn(-1) }
		h[shell.ZoomFit], h[shell.Mirror], h[shell.ResetView] = v.viewer.Fit, v.viewer.Mirror, v.viewer.Reset
		h[shell.SelectRegion] = func() { v.viewer.Selecting = !v.viewer.Selecting }
		for command, on := range map[shell.Command]bool{shell.SelectRegion: v.viewer.Selecting, shell.Mirror: v.viewer.Mirrored()} {
			if on {
				state.Checked = append(state.Checked, command)
			}
		}
	}
	if page, found := v.pages[place.Direct]; found {
		h[shell.Open] = func() { s.Frame.Go(shell.To(place)) }
		h[shell.Quote] = func() { tasks.Quote(s, v.Book, quotation.New(v.Book, page, 0, place.Region)) }
		h[shell.CopyReference] = func() { tasks.Copy(s, page.Reference) }
	}
	v.bar.update(state)
	return state
}
