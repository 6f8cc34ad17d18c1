package picture

import (
	"errors"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

// Explain turns a failure to read the named picture into a sentence with the name and the cause.
func Explain(name string, err error) error {
	if fault, ok := errors.AsType[*imaging.Fault](err); ok {
		err = faultSentence(fault)
	}
	return i18n.Wrap(err, "picture.unreadable", i18n.Str("Name", name))
}

func faultSentence(fault *imaging.Fault) error {
	switch fault.Kind {
	case imaging.NotAnImage:
		return i18n.Wrap(fault, "picture.not_an_image")
	case imaging.Empty:
		return i18n.Wrap(fault, "picture.empty")
	case imaging.Truncated:
		return i18n.Wrap(fault, "picture.truncated")
	case imaging.Unsupported:
		return i18n.Wrap(fault, "picture.unsupported", i18n.Str("Detail", fault.Detail))
	case imaging.TooLarge:
		return i18n.Wrap(fault, "picture.too_large")
	case imaging.Locked:
		return i18n.Wrap(fault, "picture.locked")
	default:
		return i18n.Wrap(fault, "picture.damaged")
	}
}
