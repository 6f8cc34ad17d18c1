// Package editor corrects records, one or many at once.
package editor

import (
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
)

// Commands gives those of the editor's commands that can be carried out in this state.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	if len(state.Objects) != 1 {
		return nil
	}
	return shell.Handlers{shell.EditRecord: func() { tasks.Describe(s, state.Objects[0]) }}
}
