package iiif

import (
	"cmp"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

func (r *reader) collection(root jsontree.Value) Document {
	doc := Document{Object: draft.Object{Kind: draft.Container}, Total: root.Get("total", "totalItems").Int()}
	own := r.address(root)
	seen := map[string]bool{own: true}
	// "members" has the intended order where version 2 repeats it in the other two lists.
	for _, key := range []string{"items", "members", "collections", "manifests"} {
		for _, entry := range root.Get(key).List() {
			switch address := r.address(entry); {
			case address == "":
				r.refused = append(r.refused, shorten(cmp.Or(idOf(entry), labelOf(entry))))
			case !seen[address]:
				seen[address] = true
				doc.Object.Members = append(doc.Object.Members, member(entry, address, key == "collections"))
			}
		}
	}
	next := r.address(root.Get("next"))
	if next == "" && len(doc.Object.Members) == 0 && !root.Get("prev").Exists() {
		next = r.address(root.Get("first"))
	}
	if next != r.base {
		doc.Next = next
	}
	if len(r.refused) > 0 {
		doc.Warnings = append(doc.Warnings,
			i18n.Err("formats.iiif_members_refused", i18n.Count(len(r.refused)), i18n.Str("Address", r.refused[0])))
	}
	return doc
}

func member(entry jsontree.Value, address string, listedAsCollection bool) draft.Object {
	object := draft.Object{Origin: address, Address: address, ID: ID(address), Kind: draft.Codex, Listed: true}
	if kind := typeOf(entry); kind == "collection" || kind == "" && listedAsCollection {
		object.Kind = draft.Container
	}
	var list field.List
	addPhrases(&list, property.Title, "", entry.Get("label"))
	if list.First(property.Title) == "" {
		list.Put(property.Title, object.ID)
	}
	object.Statements = list.Statements()
	return object
}
