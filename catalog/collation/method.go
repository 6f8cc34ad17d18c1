package collation

import "github.com/deerdesk/deerdesk/i18n"

// Name is the method in a person's words.
func (m Method) Name() i18n.Message {
	switch m {
	case Sewn:
		return i18n.M("collation.method.sewn")
	case Pasted:
		return i18n.M("collation.method.pasted")
	case Tipped:
		return i18n.M("collation.method.tipped")
	case Drummed:
		return i18n.M("collation.method.drummed")
	case Stitched:
		return i18n.M("collation.method.stitched")
	case Tacketed:
		return i18n.M("collation.method.tacketed")
	default:
		return i18n.M("collation.method.other")
	}
}
