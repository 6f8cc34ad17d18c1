package field

import "github.com/deerdesk/deerdesk/catalog/draft"

// Direction reads a reading direction in any usual spelling. It is empty for anything else.
func Direction(text string) draft.Direction {
	switch fold(text) {
	case "lefttoright", "ltr", "lr":
		return draft.LeftToRight
	case "righttoleft", "rtl", "rl":
		return draft.RightToLeft
	case "toptobottom", "ttb":
		return draft.TopToBottom
	case "bottomtotop", "btt":
		return draft.BottomToTop
	}
	return ""
}

// Behaviour reads how a page stands outside the openings. It is empty for anything else.
func Behaviour(text string) draft.Behaviour {
	switch fold(text) {
	case "nonpaged":
		return draft.NonPaged
	case "facingpages", "doublepage":
		return draft.FacingPages
	}
	return ""
}
