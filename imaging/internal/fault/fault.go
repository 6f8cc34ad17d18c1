// Package fault lets the codecs, which package imaging imports, say what is wrong with a picture.
package fault

import (
	"errors"
	"fmt"
	"io"
)

// Kind says why a picture cannot be shown. Package imaging describes each.
type Kind int

// The reasons why a picture cannot be shown.
const (
	NotAnImage Kind = iota + 1
	Empty
	Truncated
	Damaged
	Unsupported
	TooLarge
	Locked
)

// Fault is a problem with a picture's content.
type Fault struct {
	Kind   Kind
	Detail string // technical and untranslated
}

func (f *Fault) Error() string { return f.Detail }

// New makes a fault of this kind.
func (k Kind) New(detail string) error { return &Fault{Kind: k, Detail: detail} }

// From classifies a decoder's error. Faults and nil stay as they are.
func From(err error) error {
	if _, ok := errors.AsType[*Fault](err); ok || err == nil {
		return err
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return Truncated.New("the data ends early")
	}
	return Damaged.New(err.Error())
}

// Recover turns a decoder's panic into a fault. It must be deferred.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = Damaged.New(fmt.Sprint("the decoder gave up: ", cause))
	}
}

// CheckFrame refuses a frame that a file of count frames lacks.
func CheckFrame(frame, count int) error {
	if frame < 0 || frame >= count {
		return Damaged.New(fmt.Sprintf("no page %d in a file of %d", frame+1, count))
	}
	return nil
}
