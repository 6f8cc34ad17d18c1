package imaging

import "github.com/deerdesk/deerdesk/imaging/internal/fault"

// FaultKind says why a picture cannot be shown.
type FaultKind = fault.Kind

// The reasons why a picture cannot be shown.
const (
	NotAnImage  = fault.NotAnImage  // no format that we know
	Empty       = fault.Empty       // no bytes at all
	Truncated   = fault.Truncated   // the data ends early
	Damaged     = fault.Damaged     // a known format with broken data
	Unsupported = fault.Unsupported // a sound file that uses a feature we do not read
	TooLarge    = fault.TooLarge    // more pixels than we decode at once
	Locked      = fault.Locked      // it needs a password
)

// Fault is a problem with a picture's content, as opposed to one with the disk. It has a Kind
// and a technical, untranslated Detail. The floors above turn it into a translated sentence.
type Fault = fault.Fault
