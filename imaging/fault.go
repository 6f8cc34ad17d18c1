package imaging

// FaultKind says why a picture cannot be shown.
type FaultKind int

// The reasons why a picture cannot be shown.
const (
	NotAnImage  FaultKind = iota + 1 // no format that we know
	Empty                            // no bytes at all
	Truncated                        // the data ends early
	Damaged                          // a known format with broken data
	Unsupported                      // a sound file that uses a feature we do not read
	TooLarge                         // more pixels than we decode at once
	Locked                           // it needs a password
)

// Fault is a problem with a picture's content, as opposed to one with the disk. The floors
// above turn it into a translated sentence.
type Fault struct {
	Kind   FaultKind
	Detail string // technical and untranslated
}

func (f *Fault) Error() string { return f.Detail }
