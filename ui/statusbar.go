package ui

import (
	"cmp"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// noticeLife is how long good news stays. A failure stays until it is closed or the screen changes.
const noticeLife = 10 * time.Second

// statusBar is the last line: a hint, a notice or the screen's own status, and the jobs.
type statusBar struct {
	frame   *frame
	content fyne.CanvasObject
	row     *fyne.Container
	text    *widgets.Line
	actions *fyne.Container
	hint    string
	notice  shell.Notice
	notices int // tells the present notice from one whose time has run out

	job        *fyne.Container
	jobTitle   *widgets.Line
	jobCount   *widgets.Line
	jobDone    *canvas.Rectangle
	jobBar     *fyne.Container
	jobPortion float32
}

func newStatusBar(f *frame) *statusBar {
	title := widgets.Body
	title.Align = fyne.TextAlignTrailing
	b := &statusBar{frame: f, text: widgets.Quiet.Line(""), actions: widgets.Row(0), jobTitle: title.Line(""), jobCount: widgets.Caption.Centred().Line("")}
	track := widgets.Fill(theme.ColorNamePressed, 3)
	b.jobDone = widgets.Fill(theme.ColorNamePrimary, 3)
	b.jobBar = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		widgets.Put(track, 0, size.Height/2-3, size.Width, 6)
		widgets.Put(b.jobDone, 0, size.Height/2-3, max(size.Width*b.jobPortion, 6), 6)
	}}, track, b.jobDone)
	cancel := widgets.NewLink(f.host, i18n.T("button.cancel"), func() {
		if jobs := f.session.Jobs; len(jobs) > 0 {
			jobs[0].Cancel()
		}
	})
	b.job = widgets.Row(8, widgets.Sized(320, 0, b.jobTitle), widgets.Sized(120, 0, b.jobBar), widgets.Sized(132, 0, b.jobCount), cancel)
	b.job.Hide()
	b.row = widgets.Edges(nil, nil, nil, widgets.Row(8, b.actions, b.job), b.text)
	b.content = widgets.On(look.Panel, widgets.Edges(widgets.Rule(), nil, nil, nil, widgets.Sized(0, 28, widgets.Pad(2, 12, b.row))))
	return b
}

func (b *statusBar) setHint(hint string) {
	b.hint = hint
	b.update()
}

func (b *statusBar) clear() {
	b.hint = ""
	b.notify(shell.Notice{})
}

func (b *statusBar) update() {
	colour := look.Muted
	switch {
	case b.hint != "":
	case b.notice.Failed:
		colour = theme.ColorNameError
	case b.notice.Text != "":
		colour = theme.ColorNameForeground
	}
	b.text.SetColour(colour)
	b.text.SetText(cmp.Or(b.hint, b.notice.Text, b.frame.state.Status))
}

func (b *statusBar) notify(notice shell.Notice) {
	host := b.frame.host
	b.notice, b.hint, b.actions.Objects = notice, "", nil
	b.notices++
	if notice.Action != nil {
		b.actions.Add(widgets.NewLink(host, notice.Verb, func() {
			b.clear()
			notice.Action()
		}))
	}
	if len(notice.Details) > 0 {
		b.actions.Add(widgets.NewLink(host, i18n.T("status.details"), func() { showDetails(host, notice.Details) }))
	}
	switch this := b.notices; {
	case notice.Failed || len(notice.Details) > 0:
		b.actions.Add(widgets.NewLink(host, i18n.T("button.close"), b.clear))
	case notice.Text != "":
		time.AfterFunc(noticeLife, func() {
			host.Post(func() {
				if b.notices == this {
					b.notify(shell.Notice{})
				}
			})
		})
	}
	b.row.Refresh()
	b.update()
}

func (b *statusBar) showJobs() {
	jobs := b.frame.session.Jobs
	if b.job.Visible() != (len(jobs) > 0) {
		widgets.SetVisible(b.job, len(jobs) > 0)
		b.row.Refresh()
	}
	if len(jobs) == 0 {
		return
	}
	job, title, count := jobs[0], jobs[0].Title, ""
	if len(jobs) > 1 {
		title = i18n.T("status.more_jobs", i18n.Str("Job", title), i18n.Count(len(jobs)-1))
	}
	b.jobPortion = 0
	if job.Total > 0 {
		b.jobPortion = min(float32(job.Done)/float32(job.Total), 1)
		count = i18n.T("progress.of", i18n.Int("Done", job.Done), i18n.Int("Total", job.Total))
	} else if job.Done > 0 {
		count = i18n.Number(job.Done)
	}
	b.jobTitle.SetText(title)
	b.jobCount.SetText(count)
	widgets.Relayout(b.jobBar)
}

// showDetails lists failures in full, each with its technical cause. The copy has all of them.
func showDetails(host *widgets.Host, failures []error) {
	const mostShown = 50
	column := widgets.Column(12)
	var all []string
	for i, err := range failures {
		sentence, cause := i18n.Describe(err), i18n.Details(err)
		all = append(all, strings.TrimSpace(sentence+"\n"+cause))
		if i < mostShown {
			entry := widgets.Column(2, widgets.Selectable(sentence))
			if cause != "" {
				entry.Add(widgets.Caption.Paragraph(cause))
			}
			column.Add(entry)
		}
	}
	if len(failures) > mostShown {
		column.Add(widgets.Quiet.Line(i18n.T("status.more_details", i18n.Count(len(failures)-mostShown))))
	}
	height := min(60+70*float32(len(failures)), 340)
	host.ShowDialog(i18n.T("status.details_title"), 640, widgets.Sized(0, height, widgets.Card(container.NewVScroll(widgets.Pad(12, 14, column)))),
		widgets.Button(i18n.T("status.copy_details"), icons.Copy, func() { host.Copy(strings.Join(all, "\n\n")) }), host.CloseButton())
}
