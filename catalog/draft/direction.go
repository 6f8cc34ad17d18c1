package draft

import "github.com/deerdesk/deerdesk/i18n"

// Directions lists the reading directions, commonest first.
func Directions() []Direction { return []Direction{LeftToRight, RightToLeft, TopToBottom, BottomToTop} }

// Name is the direction in a person's words.
func (d Direction) Name() string {
	switch d {
	case RightToLeft:
		return i18n.T("direction.rtl")
	case TopToBottom:
		return i18n.T("direction.ttb")
	case BottomToTop:
		return i18n.T("direction.btt")
	default:
		return i18n.T("direction.ltr")
	}
}
