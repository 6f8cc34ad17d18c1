// Package shell is what the screens and the window's frame share: the open catalogue,
// background work, routes and commands.
package shell

import (
	"context"
	"fmt"
	"image"
	"net/url"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/prefs"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/excerpt"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Session is one catalogue open in the window. But for Start, its methods belong to the UI thread.
type Session struct {
	*widgets.Host
	Desk       *clients.Desk
	Settings   *prefs.Settings
	Thumbnails *widgets.Thumbnails
	Frame      Frame
	Jobs       []*Job // those running, oldest first

	ctx    context.Context
	cancel context.CancelFunc
	work   sync.WaitGroup
}

// Frame is the window round a screen.
type Frame interface {
	Go(Route)
	Route() Route
	// Run carries a command out, if it can be now.
	Run(Command)
	// ShowMenu pops these commands up.
	ShowMenu(at fyne.Position, commands ...Command)
	Notify(Notice)
	// ScreenChanged has the frame ask the screen for its state again.
	ScreenChanged()
	// CatalogueChanged has everything on show read again.
	CatalogueChanged()
	JobsChanged()
}

// Notice is a sentence for the status line.
type Notice struct {
	Text    string
	Failed  bool
	Details []error // behind "Show details"
	// Verb and Action offer a next step.
	Verb   string
	Action func()
}

// NewSession takes charge of a desk.
func NewSession(host *widgets.Host, desk *clients.Desk, settings *prefs.Settings, frame Frame) *Session {
	s := &Session{Host: host, Desk: desk, Settings: settings, Frame: frame}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	s.Thumbnails = widgets.NewThumbnails(host, s.Start)
	return s
}

// Context ends with the session.
func (s *Session) Context() context.Context { return s.ctx }

// End cancels jobs and loads. The function that it gives waits for edits under way and closes
// the catalogue; it may be called off the UI thread.
func (s *Session) End() (wait func() error) {
	s.cancel()
	return func() error {
		s.work.Wait()
		return s.Desk.Close()
	}
}

// Fail says what went wrong.
func (s *Session) Fail(err error) {
	s.Frame.Notify(Notice{Text: i18n.Describe(err), Failed: true, Details: []error{err}})
}

// Say puts a sentence in the status line.
func (s *Session) Say(text string) { s.Frame.Notify(Notice{Text: text}) }

// thumbnailSide is asked of every picture, so that the cache holds one thumbnail of each.
const thumbnailSide = 360

// Picture is a view as a thumbnail needs it.
func (s *Session) Picture(view picture.View, size image.Point) widgets.Picture {
	if len(view.Pictures) == 0 {
		return widgets.Picture{}
	}
	return widgets.Picture{Key: ViewKey(view), Load: func(ctx context.Context) (*image.RGBA, error) {
		return s.Desk.Gallery.Thumbnail(ctx, view, size, thumbnailSide)
	}}
}

// PagePicture is the Picture of a page's first view.
func (s *Session) PagePicture(page binding.Page) widgets.Picture {
	if len(page.Views) == 0 {
		return widgets.Picture{}
	}
	return s.Picture(page.Views[0], page.Size)
}

// QuotedPicture is what a quotation shows: the detail saved with it, or else the page's own pixels.
func (s *Session) QuotedPicture(q quotation.Quotation) widgets.Picture {
	return widgets.Picture{Key: q.Link().String(), Load: func(ctx context.Context) (*image.RGBA, error) {
		if saved, err := quotation.Detail(ctx, s.Desk.Catalog, q.ID); err == nil && len(saved) > 0 {
			return imaging.DecodeBytes(ctx, saved)
		}
		e, err := excerpt.Of(ctx, s.Desk, q.Target())
		if err != nil {
			return nil, err
		}
		return e.Preview, e.Unseen
	}}
}

// ViewKey is the same for views with the same pixels.
func ViewKey(view picture.View) string { return fmt.Sprint(view.Pictures) }

// PageName is what to call a page, also one without a label.
func PageName(label string, position int) string {
	if foliation.Key(label) == "" {
		return i18n.T("page.unlabelled", i18n.Int("Position", position+1))
	}
	return label
}

// Style is the citation style that was chosen last.
func (s *Session) Style() citation.Style {
	if style, err := citation.ParseStyle(s.Settings.Style); err == nil {
		return style
	}
	return citation.Footnote
}

// StyleChoice lets a person choose the citation style.
func (s *Session) StyleChoice(changed func()) *widget.Select {
	var names []string
	for _, style := range citation.Styles() {
		names = append(names, style.Name())
	}
	choice := widget.NewSelect(names, nil)
	choice.Selected = s.Style().Name()
	choice.OnChanged = func(string) {
		s.Settings.Style = string(citation.Styles()[choice.SelectedIndex()])
		s.Window.Canvas().Unfocus()
		changed()
	}
	return choice
}

// OpenElsewhere hands an address to the program that the system has for it.
func (s *Session) OpenElsewhere(address *url.URL) {
	if err := fyne.CurrentApp().OpenURL(address); err != nil {
		s.Fail(i18n.Wrap(err, "window.cannot_open_elsewhere", i18n.Str("Address", address.String())))
	}
}
