package importer

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
)

// describedFirst puts an object's description where the object is first mentioned. Of several
// drafts of one object the first is stored, and that must not be a mere entry in a list.
func describedFirst(drafts []draft.Object) []draft.Object {
	described := map[string]draft.Object{}
	gatherDescribed(drafts, described)
	return placeDescribed(drafts, described)
}

func gatherDescribed(drafts []draft.Object, described map[string]draft.Object) {
	for _, d := range drafts {
		if _, known := described[d.Address]; !known && !d.Listed && d.Address != "" {
			described[d.Address] = d
		}
		gatherDescribed(d.Members, described)
	}
}

// placeDescribed uses each description once, so that collections that list each other come to an end.
func placeDescribed(drafts []draft.Object, unplaced map[string]draft.Object) []draft.Object {
	placed := slices.Clone(drafts)
	for i, d := range placed {
		if whole, ok := unplaced[d.Address]; ok && d.Listed {
			d = whole
		}
		delete(unplaced, d.Address)
		d.Members = placeDescribed(d.Members, unplaced)
		placed[i] = d
	}
	return placed
}
