// Package searches is a screen.
package searches

import (
	"github.com/deerdesk/deerdesk/ui/internal/library"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// New makes the screen.
func New(s *shell.Session) shell.Screen { return library.New(s, shell.Route{}) }

// Commands gives those of the screen's commands that can be carried out in this state.
func Commands(*shell.Session, shell.State) shell.Handlers { return nil }
