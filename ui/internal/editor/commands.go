// Package editor corrects records, one or many at once.
package editor

import "github.com/deerdesk/deerdesk/ui/internal/shell"

// Commands gives those of the editor's commands that can be carried out in this state.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	h := shell.Handlers{
		shell.NewRecord:     func() { newRecord(s, "", state.Route.Filter.Collection) },
		shell.FindReplace:   func() { findReplace(s, state) },
		shell.MergeValues:   func() { mergeValues(s, state) },
		shell.EditTemplates: func() { listTemplates(s) },
	}
	switch ids := state.Objects; {
	case len(ids) == 1:
		h[shell.EditRecord] = func() { editRecord(s, ids[0]) }
	case len(ids) > 1:
		h[shell.EditRecord] = func() { editTogether(s, ids) }
	}
	return h
}
