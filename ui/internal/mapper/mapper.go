// Package mapper is the screen that previews a file of records, and edits the mapping of that or of an earlier import.
package mapper

import (
	"context"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

type screen struct {
	session *shell.Session
	route   shell.Route
	work    *work

	sample  *workshop.Sample // nil until it is read, and while it cannot be
	problem error
	outline workshop.Outline

	reading, refitting bool
	// whenRead, if set, was asked for while the source was being read.
	whenRead func()

	loading, judging shell.Latest

	source  *sourceBar
	lists   *lists
	preview *preview
	actions *actionBar
	panes   *fyne.Container
	middle  *fyne.Container
	content *fyne.Container
}

// New makes the screen for the route's file or dataset.
func New(s *shell.Session, route shell.Route) shell.Screen {
	m := &screen{session: s, route: route, work: workAt(s, route)}
	m.source, m.lists, m.preview, m.actions = newSourceBar(m), newLists(m), newPreview(m), newActionBar(m)
	right := widgets.Edges(nil, nil, widgets.Rule(), nil, m.preview.content)
	m.panes = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		width := min(size.Width*0.34, 560)
		widgets.Put(m.lists.content, 0, 0, size.Width-width, size.Height)
		widgets.Put(right, size.Width-width, 0, width, size.Height)
	}}, m.lists.content, right)
	m.middle = container.NewStack(widgets.Middle(400, widgets.Quiet.Centred().Line(i18n.T("mapper.reading"))))
	m.content = widgets.Edges(m.source.content, m.actions.content, nil, nil, m.middle)
	m.read(!m.work.Own)
	return m
}

// Content implements shell.Screen.
func (m *screen) Content() fyne.CanvasObject { return m.content }

// Key implements shell.Screen.
func (m *screen) Key(key fyne.KeyName) {
	switch {
	case m.sample == nil:
	case key == fyne.KeyLeft:
		m.session.Frame.Run(shell.PreviousPage)
	case key == fyne.KeyRight:
		m.session.Frame.Run(shell.NextPage)
	default:
		m.lists.key(key)
	}
}

// Close implements shell.Screen.
func (m *screen) Close() {
	m.loading.Stop()
	m.judging.Stop()
	m.preview.loading.Stop()
}

// Reload implements shell.Screen.
func (m *screen) Reload() {
	if !m.reading {
		m.read(!m.work.CanUndo() && !m.work.CanRedo())
	}
}

func (m *screen) importing() bool { return m.route.File != "" }

// read reads the source. With refit, the mapping becomes the one that suits what is read.
func (m *screen) read(refit bool) {
	desk, route, version, collection := m.session.Desk, m.route, m.work.Version, m.work.collection
	refit = refit || m.refitting && (m.reading || m.problem != nil) // a read that is overtaken or fails passes its task on
	m.reading, m.refitting = true, refit
	shell.Try(m.loading.Next(m.session), m.session, func(ctx context.Context) (*workshop.Sample, error) {
		if route.File == "" {
			return workshop.ReadDataset(ctx, desk.Catalog, route.Dataset)
		}
		return workshop.ReadFile(ctx, desk, route.File, collection, version, refit)
	}, func(sample *workshop.Sample, err error) {
		m.sample, m.problem, m.reading = sample, err, false
		if err == nil && refit && workshop.Same(version.Mapping, m.work.Mapping) {
			if version.Own && !sample.Own {
				m.session.Say(i18n.T("mapper.refitted"))
			}
			m.work.Version = workshop.Version{Mapping: sample.Mapping, Own: sample.Own}
		}
		m.source.show()
		m.judge()
		next := m.whenRead
		if m.whenRead = nil; next != nil && err == nil {
			next()
		}
	})
}

// judge brings the lists and the preview into step with the mapping.
func (m *screen) judge() {
	sample, present := m.sample, m.work.Mapping
	m.session.Frame.ScreenChanged()
	if sample == nil || len(sample.Records) == 0 {
		m.judging.Stop()
		m.showEmpty()
		return
	}
	shell.Load(m.judging.Next(m.session), m.session, func(context.Context) (workshop.Outline, error) {
		return sample.Outline(present), nil
	}, func(outline workshop.Outline) {
		m.outline = outline
		widgets.SetContent(m.middle, m.panes)
		m.lists.show(sample)
		m.preview.show(m.work.record)
	})
}

func (m *screen) showEmpty() {
	heading, explanation := i18n.T("mapper.no_records"), i18n.T("mapper.no_records_help")
	switch {
	case m.reading:
		return
	case m.problem != nil:
		heading, explanation = i18n.T("mapper.unreadable"), i18n.Describe(m.problem)
	case !m.importing():
		explanation = i18n.T("mapper.none_left")
	}
	widgets.SetContent(m.middle, widgets.Empty(icons.Warning, heading, explanation, widgets.Button(i18n.T("button.retry"), "", m.Reload)))
}

// edit changes the mapping as one step that can be undone.
func (m *screen) edit(change func(*mapping.Mapping)) {
	m.travel(func() {
		if err := m.work.Edit(change); err != nil {
			m.session.Fail(err)
		}
	}, false)
}

// travel takes a step to another version of the mapping, which may read the file in another way.
func (m *screen) travel(step func(), refit bool) {
	before := m.work.Mapping
	step()
	// The key tells which earlier import the file would update.
	if after := m.work.Mapping; m.importing() && (after.Source != before.Source || after.Identifier != before.Identifier || m.sample == nil) {
		m.read(refit)
	}
	m.judge()
}

// settled reports whether the lists show the present mapping, so that their rules' numbers hold.
func (m *screen) settled() bool {
	return m.sample != nil && len(m.sample.Records) > 0 && workshop.Same(m.outline.Mapping, m.work.Mapping)
}

// State implements shell.Screen.
func (m *screen) State() shell.State {
	// Without a handler of its own, one Undo too many would take back a change to the catalogue.
	h := shell.Handlers{shell.Undo: nil, shell.Redo: nil, shell.EditMapping: nil}
	state := shell.State{Route: m.route, Page: -1, Wide: true, Commands: h, Title: i18n.T("mapper.title_edit", i18n.Str("Source", m.route.Dataset))}
	if m.importing() {
		state.Title = i18n.T("mapper.title_import", i18n.Str("Source", filepath.Base(m.route.File)))
	}
	if m.work.CanUndo() {
		h[shell.Undo] = func() { m.travel(m.work.Undo, false) }
	}
	if m.work.CanRedo() {
		h[shell.Redo] = func() { m.travel(m.work.Redo, false) }
	}
	if m.sample != nil && len(m.sample.Records) > 0 {
		state.Status = i18n.T("mapper.status", i18n.Int("Mapped", len(m.outline.Rules)), i18n.Int("Fields", len(m.sample.Fields)), i18n.Count(len(m.sample.Records)))
		m.lists.offer(h)
		m.preview.offer(h)
	}
	m.actions.update(h)
	return state
}
