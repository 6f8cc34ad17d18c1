package ingest

import (
	"fmt"
	"slices"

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

func shareAnImage(old []pages.Page, next []draft.Page) bool {
	images := make(map[string]bool, len(old))
	for _, page := range old {
		images[identity(page.Page)] = true
	}
	return slices.ContainsFunc(next, func(page draft.Page) bool { return images[identity(page)] })
}

// match gives for each new page the old one that shows the same image, or nil; of two that do,
// the first. A file that was renamed is the same image; another scan under the same name is not.
func match(old []pages.Page, next []draft.Page) []*pages.Page {
	m := matching{old, next, make([]*pages.Page, len(next)), make([]bool, len(old))}
	if len(old) == 0 {
		return m.matched
	}
	always := func(_, _ draft.Page) bool { return true }
	// Identical images, such as blank leaves, are told apart by where they lie.
	m.pair(func(p draft.Page) string { return identity(p) + " " + place(p) }, always)
	m.pair(identity, always)
	allRenamed := len(next) > 1 && !shareAnImage(old, next)
	m.pair(uniqueNames(old, next), func(was, is draft.Page) bool { return hasMoved(was, is, false) })
	m.pair(place, func(was, is draft.Page) bool { return wasUnseen(was, is) || hasMoved(was, is, allRenamed) })
	return m.matched
}

type matching struct {
	old     []pages.Page
	next    []draft.Page
	matched []*pages.Page
	used    []bool
}

// pair matches the pages still left that have the same key, other than "", and that agree.
func (m matching) pair(key func(draft.Page) string, agree func(was, is draft.Page) bool) {
	waiting := map[string][]int{}
	for i, page := range m.old {
		if !m.used[i] {
			k := key(page.Page)
			waiting[k] = append(waiting[k], i)
		}
	}
	delete(waiting, "")
	for i := 0; i < len(m.next) && len(waiting) > 0; i++ {
		k := key(m.next[i])
		if queue := waiting[k]; m.matched[i] == nil && len(queue) > 0 && agree(m.old[queue[0]].Page, m.next[i]) {
			m.matched[i], m.used[queue[0]], waiting[k] = &m.old[queue[0]], true, queue[1:]
		}
	}
}

// uniqueNames keys a remote page by the end of its image's address, if no other page shares that.
func uniqueNames(old []pages.Page, next []draft.Page) func(draft.Page) string {
	name := func(page draft.Page) string {
		if p, ok := mainPicture(page); ok && p.Remote() {
			return token(p.Location)
		}
		return ""
	}
	before, now := map[string]int{}, map[string]int{}
	for _, page := range old {
		before[name(page.Page)]++
	}
	for _, page := range next {
		now[name(page)]++
	}
	return func(page draft.Page) string {
		if n := name(page); before[n] == 1 && now[n] == 1 {
			return n
		}
		return ""
	}
}

// place is a local page's file, or a remote page's canvas.
func place(page draft.Page) string {
	if p, ok := mainPicture(page); ok && p.Kind == picture.File {
		return fmt.Sprint(p.Location, " ", p.Frame)
	}
	return withoutScheme(page.Canvas)
}

// wasUnseen covers a page that had no picture yet, and a file that one of the imports could not read.
func wasUnseen(was, is draft.Page) bool {
	before, hadPicture := mainPicture(was)
	now, _ := mainPicture(is)
	return !hadPicture || before.Kind == picture.File && (before.Checksum == "" || now.Checksum == "")
}

// hasMoved tells a library that has moved its images from one that has replaced a scan: the new
// scan lies beside the old under another name, while the rest of the book stays as it was.
func hasMoved(was, is draft.Page, allRenamed bool) bool {
	before, _ := mainPicture(was)
	now, hasPicture := mainPicture(is)
	if !hasPicture || !before.Remote() || was.Size != is.Size || before.Size != now.Size || before.Crop != now.Crop || was.Label != is.Label {
		return false
	}
	oldFolder, oldName := splitAddress(before.Location)
	folder, name := splitAddress(now.Location)
	return allRenamed || oldFolder != folder || oldName == name
}
