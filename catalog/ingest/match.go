package ingest

import (
	"fmt"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

func mainPicture(page draft.Page) (picture.Picture, bool) {
	if len(page.Views) == 0 || len(page.Views[0].Pictures) == 0 {
		return picture.Picture{}, false
	}
	return page.Views[0].Pictures[0], true
}

// identity is equal for two pages that show the same image.
func identity(page draft.Page) string {
	p, ok := mainPicture(page)
	switch {
	case !ok:
		return "blank " + withoutScheme(page.Canvas) + " " + page.Label
	case p.Checksum != "":
		return fmt.Sprint(p.Checksum, " ", p.Frame)
	}
	return fmt.Sprint(withoutScheme(p.Location), " ", p.Crop)
}

// match gives for each new page the old one that shows the same image, or nil. A file that
// was renamed is the same image; another scan under the same name is not.
func match(old []pages.Page, next []draft.Page) []*pages.Page {
	matched := make([]*pages.Page, len(next))
	used := map[*pages.Page]bool{}
	pair := func(key func(draft.Page) string, agree func(was, is draft.Page) bool) {
		waiting := map[string][]*pages.Page{}
		for i := range old {
			if k := key(old[i].Page); k != "" && !used[&old[i]] {
				waiting[k] = append(waiting[k], &old[i])
			}
		}
		for i, page := range next {
			k := key(page)
			if queue := waiting[k]; matched[i] == nil && len(queue) > 0 && agree(queue[0].Page, page) {
				matched[i], used[queue[0]], waiting[k] = queue[0], true, queue[1:]
			}
		}
	}
	always := func(_, _ draft.Page) bool { return true }
	// Identical images, such as blank leaves, are told apart by where they lie.
	pair(func(p draft.Page) string { return identity(p) + " " + place(p) }, always)
	pair(identity, always)
	pair(place, sameImageAtSamePlace)
	return matched
}

// place is a local page's file, or a remote page's canvas.
func place(page draft.Page) string {
	if p, ok := mainPicture(page); ok && p.Kind == picture.File {
		return fmt.Sprint(p.Location, " ", p.Frame)
	}
	return withoutScheme(page.Canvas)
}

// sameImageAtSamePlace covers a file that one of the imports could not read, and a library
// that has moved its images to another server.
func sameImageAtSamePlace(was, is draft.Page) bool {
	before, hadPicture := mainPicture(was)
	now, _ := mainPicture(is)
	if before.Kind == picture.File {
		return before.Checksum == "" || now.Checksum == ""
	}
	return !hadPicture || was.Size == is.Size && before.Size == now.Size && was.Label == is.Label
}
