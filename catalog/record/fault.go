package record

import "github.com/deerdesk/deerdesk/i18n"

// Place is where a record starts in its source.
type Place struct {
	Number int // among the records, from 1
	Line   int // the line of a text file or the row of a sheet; 0 in a binary file
}

func (p Place) String() string {
	if p.Line > 0 {
		return i18n.T("record.at_line", i18n.Int("Number", p.Number), i18n.Int("Line", p.Line))
	}
	return i18n.T("record.at", i18n.Int("Number", p.Number))
}

// Explain puts the place before a sentence about the record there.
func (p Place) Explain(cause error) error {
	return i18n.Wrap(cause, "record.placed", i18n.Str("Place", p.String()))
}

// Fault is a record that cannot be read.
type Fault struct {
	Place Place
	Cause error
}

func (f Fault) Error() string { return f.Unwrap().Error() }
func (f Fault) Unwrap() error { return f.Place.Explain(f.Cause) }

// Notice is a warning about a source as a whole, such as a guessed encoding.
type Notice struct{ Cause error }

func (n Notice) Error() string { return n.Cause.Error() }
func (n Notice) Unwrap() error { return n.Cause }
