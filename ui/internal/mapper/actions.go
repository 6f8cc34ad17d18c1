package mapper

import (
	"cmp"
	"context"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/internal/picker"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

var mappingExtensions = []string{".toml", ".rdf", ".rdfs", ".xml"}

// actionBar has what is done with the mapping as a whole.
type actionBar struct {
	*screen
	content              fyne.CanvasObject
	tools                *shell.Tools
	save, reset, confirm *widget.Button
	apply                func()
}

func newActionBar(m *screen) *actionBar {
	b := &actionBar{screen: m, tools: shell.NewTools(m.session)}
	b.save, b.reset = widgets.Button(i18n.T("mapper.save"), icons.Save, b.saveFile), widgets.Button(i18n.T("mapper.reset"), "", b.resetRules)
	b.apply, b.confirm = b.remap, widgets.Primary(i18n.T("mapper.apply"), "", func() { b.apply() })
	if m.importing() {
		b.apply, b.confirm.Text = b.importFile, i18n.T("mapper.import")
	}
	cancel := widgets.Button(i18n.T("button.cancel"), "", b.cancel)
	wide := func(button *widget.Button) fyne.CanvasObject {
		return widgets.Sized(max(button.MinSize().Width+12, 96), 0, button)
	}
	b.content = widgets.Edges(widgets.Rule(), nil, nil, nil, widgets.Pad(8, 14, widgets.Row(6,
		widgets.Button(i18n.T("mapper.load"), icons.FolderOpen, b.loadFile), b.save, b.reset, widgets.Gap(4),
		b.tools.Add(shell.Undo, icons.Undo), b.tools.Add(shell.Redo, icons.Redo), layout.NewSpacer(), wide(cancel), wide(b.confirm))))
	return b
}

func (b *actionBar) update(h shell.Handlers) {
	b.tools.Update(h, nil)
	read := b.sample != nil
	enable(b.save, read)
	enable(b.reset, read)
	enable(b.confirm, read && !b.work.busy(b.session) && (b.importing() || !workshop.Same(b.work.Mapping, b.sample.Mapping)))
	if h[shell.LoadMapping] = b.loadFile; read {
		h[shell.SaveMapping], h[shell.ResetMapping] = b.saveFile, b.resetRules
	}
	if !b.confirm.Disabled() {
		h[shell.ApplyMapping] = b.apply
	}
}

func enable(button *widget.Button, enabled bool) {
	switch {
	case enabled != button.Disabled():
	case enabled:
		button.Enable()
	default:
		button.Disable()
	}
}

// cancel stops the job, or else leaves the screen. Edits are given up only after asking, since no Undo brings them back.
func (b *actionBar) cancel() {
	if b.work.busy(b.session) {
		b.work.job.Cancel()
		return
	}
	frame := b.session.Frame
	leave := func() {
		b.work.finish()
		if frame.Run(shell.Back); frame.Route() == b.route {
			frame.Run(shell.GoLibrary)
		}
	}
	if !b.work.Own {
		leave()
		return
	}
	b.session.Confirm(i18n.T("mapper.discard_title"), i18n.T("mapper.discard"), i18n.T("mapper.discard_verb"), leave)
}

func (b *actionBar) importFile() {
	if b.reading { // the rules for another separator or sheet are still to come
		b.whenRead = b.importFile
		return
	}
	s, m := b.session, b.work.Mapping
	tasks.ImportRecords(s, b.route.File, importer.Options{Mapping: &m, Dialect: m.Source, Collection: b.work.collection}, func() { b.applied(m) })
	b.started()
}

func (b *actionBar) started() {
	b.work.job = b.session.Jobs[len(b.session.Jobs)-1]
	b.session.Frame.ScreenChanged()
}

// applied ends the work, unless it has gone on while the job ran.
func (b *actionBar) applied(m mapping.Mapping) {
	if workshop.Same(m, b.work.Mapping) {
		b.work.finish()
		b.work.Mapping = m
	}
}

func (b *actionBar) remap() {
	s, name, m := b.session, b.sample.Dataset, b.work.Mapping
	result := shell.Route{Filter: search.Request{Collection: b.sample.Collection}}
	shell.RunJob(s, i18n.T("mapper.job", i18n.Str("Source", name)), func(ctx context.Context, progress shell.Progress) (ingest.Result, error) {
		return ingest.Remap(ctx, s.Desk.Catalog, name, m, progress)
	}, func(done ingest.Result) {
		b.applied(m)
		notice := shell.Notice{Text: importer.Result{Result: done}.String(), Details: done.Warnings, Verb: shell.Open.Label(), Action: func() { s.Frame.Go(result) }}
		if s.Frame.Route() == b.route && !s.InDialog() && !b.work.CanUndo() {
			s.Frame.Go(result)
			notice.Verb, notice.Action = shell.Undo.Label(), func() { s.Frame.Run(shell.Undo) }
		}
		s.Frame.Notify(notice)
	})
	b.started()
}

func (b *actionBar) resetRules() {
	sample := b.sample
	shell.Load(b.session.Context(), b.session, func(context.Context) (mapping.Mapping, error) { return sample.Suggestion(), nil }, func(fresh mapping.Mapping) {
		b.edit(func(m *mapping.Mapping) {
			fresh.Source = m.Source
			*m = fresh
		})
		b.work.Own = b.work.Own && sample.Dataset != "" // an earlier import’s mapping must not come back
		if sample.Format.Standard() {
			b.session.Say(i18n.T("mapper.reset_crosswalk"))
		} else {
			b.session.Say(i18n.T("mapper.reset_suggestion"))
		}
	})
}

func (b *actionBar) loadFile() {
	s := b.session
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("mapper.load_title"), Verb: shell.Open.Label(), Files: true, Extensions: mappingExtensions,
		Chosen: func(paths []string) {
			shell.Load(s.Context(), s, func(context.Context) (mapping.Mapping, error) { return mapping.ReadFile(paths[0]) }, func(loaded mapping.Mapping) {
				b.edit(func(m *mapping.Mapping) {
					if loaded.Source = cmp.Or(loaded.Source, m.Source); !b.importing() {
						loaded.Source = m.Source // these records have been read already
					}
					*m = loaded
				})
				s.Say(i18n.T("mapper.loaded", i18n.Str("File", filepath.Base(paths[0]))))
			})
		},
	})
}

func (b *actionBar) saveFile() {
	s, m := b.session, b.work.Mapping
	picker.Show(s.Host, s.Settings, picker.Request{
		Title: i18n.T("mapper.save_title"), Verb: i18n.T("button.save"), Extensions: mappingExtensions, Extra: widgets.Quiet.Paragraph(i18n.T("mapper.save_help")),
		Name: cmp.Or(picker.FileName(m.Name), i18n.T("mapper.file_name")) + ".toml",
		Chosen: func(paths []string) {
			shell.Load(s.Context(), s, func(context.Context) (string, error) { return filepath.Base(paths[0]), m.WriteFile(paths[0]) }, func(name string) {
				s.Say(i18n.T("mapper.saved", i18n.Str("File", name)))
			})
		},
	})
}
