package iiif

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/i18n"
)

func (r *reader) manifest(root jsontree.Value) Document {
	sequence := root.Get("sequences").First()
	if typeOf(root.Get("items")) == "sequence" { // drafts of version 3
		sequence = root.Get("items").First()
	}
	canvases := sequence.Get("canvases", "items")
	if !canvases.Exists() && typeOf(root.Get("items")) != "sequence" {
		canvases = root.Get("items", "canvases")
	}
	object := draft.Object{
		Kind:      draft.Codex,
		Direction: direction(root, sequence),
		Layout:    cmp.Or(layout(sequence), layout(root)),
	}
	for i, canvas := range canvases.List() {
		object.Pages = append(object.Pages, r.page(canvas))
		if t, found := r.transcription(canvas, object.Pages[i]); found {
			t.Page = i
			object.Transcriptions = append(object.Transcriptions, t)
		}
	}
	if len(object.Pages) <= 1 {
		object.Kind = draft.Item
	}
	pages := indexPages(object.Pages)
	object.Start = max(0, pages.find(sequence.Get("startCanvas")), pages.find(root.Get("start", "startCanvas")))
	object.Contents = contents(root.Get("structures"), pages)

	doc := Document{Object: object}
	if len(object.Pages) == 0 {
		doc.Warnings = append(doc.Warnings, i18n.Err("formats.iiif_no_pages"))
	}
	if len(r.refused) > 0 {
		doc.Warnings = append(doc.Warnings,
			i18n.Err("formats.iiif_images_refused", i18n.Count(len(r.refused)), i18n.Str("Address", r.refused[0])))
	}
	return doc
}

// direction lets either level depart from left-to-right, which templates write unasked.
func direction(manifest, sequence jsontree.Value) draft.Direction {
	outer := field.Direction(manifest.Get("viewingDirection").Text())
	inner := field.Direction(sequence.Get("viewingDirection").Text())
	if inner == draft.LeftToRight {
		return cmp.Or(outer, inner)
	}
	return cmp.Or(inner, outer)
}

func layout(v jsontree.Value) draft.Layout {
	for _, hint := range hintsOf(v) {
		if hint == "unordered" {
			return draft.Individuals
		}
		if slices.Contains([]draft.Layout{draft.Paged, draft.Individuals, draft.Continuous}, draft.Layout(hint)) {
			return draft.Layout(hint)
		}
	}
	return ""
}

func (r *reader) page(canvas jsontree.Value) draft.Page {
	page := draft.Page{Label: labelOf(canvas), Canvas: idOf(canvas), Size: sizeOf(canvas)}
	for _, hint := range hintsOf(canvas) {
		page.Behaviour = cmp.Or(page.Behaviour, field.Behaviour(hint))
	}
	page.Views = arrange(r.layers(canvas, page.Size))
	return page
}
