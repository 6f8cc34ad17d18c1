package iiif

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
)

// pageIndex finds pages by their canvases' ids.
type pageIndex struct {
	pages []draft.Page
	byID  map[string]int
}

func indexPages(pages []draft.Page) pageIndex {
	index := pageIndex{pages, make(map[string]int, len(pages))}
	for i, page := range slices.Backward(pages) {
		if page.Canvas != "" {
			index.byID[withoutScheme(page.Canvas)] = i
		}
	}
	return index
}

// find is the page that ref names, wholly or in part, or draft.NoPage.
func (x pageIndex) find(ref jsontree.Value) int {
	if source := ref.Get("source", "full"); source.Exists() {
		ref = source
	}
	id := withoutScheme(idOf(ref))
	if i, ok := x.byID[id]; ok {
		return i
	}
	if cut := strings.LastIndexByte(id, '#'); cut >= 0 {
		if i, ok := x.byID[id[:cut]]; ok {
			return i
		}
	}
	return draft.NoPage
}

// withoutScheme lets ids match in documents that moved to https only in part.
func withoutScheme(id string) string {
	return strings.TrimPrefix(strings.TrimPrefix(id, "http://"), "https://")
}
