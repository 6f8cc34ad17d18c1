package courier

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/parcel"
	"github.com/deerdesk/deerdesk/catalog/whereabouts"
)

// concordance leads from the sender's direct references to this catalogue's.
type concordance struct {
	ours     map[string]string
	pictured map[string]bool // has an entry for each of ours that is taken
}

// marksOf lists what whereabouts.Holding knows pages by.
func marksOf(pages []parcel.Page) (marks []string) {
	for _, page := range pages {
		marks = append(marks, page.Canvas, page.Checksum)
		if isRemote(page) {
			marks = append(marks, cmp.Or(page.Pictures[0].Service, page.Pictures[0].URL))
		}
	}
	return slices.DeleteFunc(marks, func(mark string) bool { return mark == "" })
}

func bare(address string) string {
	_, rest, _ := strings.Cut(address, "://")
	return rest
}

// imageKey is equal for pages that show the same image, and empty for one without any.
func imageKey(page parcel.Page) string {
	switch {
	case page.Checksum != "":
		return page.Checksum + " " + strconv.Itoa(page.Frame)
	case isRemote(page):
		return bare(cmp.Or(page.Pictures[0].Service, page.Pictures[0].URL)) + " " + page.Pictures[0].Crop
	}
	return ""
}

// match pairs their pages with those of one object, and counts the pairs. Canvases and labels
// count only within the holder itself, since manifests made from one template share their ids.
func (c concordance) match(theirs []parcel.Page, stored []whereabouts.Page, isHolder bool) (matched int) {
	ours := make([]parcel.Page, len(stored))
	for i, page := range stored {
		ours[i] = parcel.PageOf(page.Direct, page.Page)
	}
	// Identical images, such as blank leaves, are told apart by their labels.
	matched += c.pair(theirs, ours, func(p parcel.Page) string { return compound(imageKey(p), p.Label) })
	matched += c.pair(theirs, ours, imageKey)
	if isHolder || matched > 0 {
		matched += c.pair(theirs, ours, func(p parcel.Page) string { return bare(p.Canvas) })
	} else {
		matched += c.pair(theirs, ours, func(p parcel.Page) string {
			return compound(bare(p.Canvas), p.Label, strconv.Itoa(p.Size[0]), strconv.Itoa(p.Size[1]))
		})
	}
	if isHolder {
		blank := slices.DeleteFunc(ours, func(p parcel.Page) bool { return imageKey(p) != "" })
		matched += c.pair(slices.DeleteFunc(slices.Clone(theirs), isRemote), blank, func(p parcel.Page) string { return "label " + p.Label })
	}
	return matched
}

// compound is a key of several parts, or none if the first is empty.
func compound(first string, rest ...string) string {
	if first == "" {
		return ""
	}
	return first + "\n" + strings.Join(rest, "\n")
}

func (c concordance) pair(theirs, ours []parcel.Page, key func(parcel.Page) string) (paired int) {
	waiting := map[string][]parcel.Page{}
	for _, page := range ours {
		if _, taken := c.pictured[page.Direct]; !taken && key(page) != "" {
			waiting[key(page)] = append(waiting[key(page)], page)
		}
	}
	for _, page := range theirs {
		if queue := waiting[key(page)]; c.ours[page.Direct] == "" && page.Direct != "" && len(queue) > 0 {
			c.ours[page.Direct], c.pictured[queue[0].Direct], waiting[key(page)] = queue[0].Direct, imageKey(queue[0]) != "", queue[1:]
			paired++
		}
	}
	return paired
}
