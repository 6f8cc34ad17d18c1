// Package comparison is a screen.
package comparison

import (
	"github.com/deerdesk/deerdesk/ui/internal/library"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// New makes the screen.
func New(s *shell.Session, route shell.Route) shell.Screen { return library.New(s, route) }

// Commands gives those of the screen's commands that can be carried out in this state.
func Commands(*shell.Session, shell.State) shell.Handlers { return nil }
