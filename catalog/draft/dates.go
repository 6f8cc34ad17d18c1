package draft

import (
	"cmp"

	"github.com/deerdesk/deerdesk/catalog/dating"
)

// Dates reads the statement as a date.
func (s Statement) Dates() (dating.Range, bool) { return dating.Parse(cmp.Or(s.Range, s.Value)) }
