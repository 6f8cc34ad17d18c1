// Package iiif reads manifests and collections of the IIIF Presentation API, versions 1 to 3,
// and the info.json of the Image API. It goes by what a document holds and not by the version
// that it claims, since real servers mix them.
package iiif

import (
	"cmp"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Document is a manifest, a collection, or one page of a collection.
type Document struct {
	Object draft.Object
	// Next is the address of a paged collection's first or next page.
	Next string
	// Total is the number of members that a paged collection claims, or 0.
	Total    int
	Warnings []error
}

// Parse reads a manifest or a collection. base is the address it came from, against which
// relative addresses resolve; it may be "". Errors do not name the document.
func Parse(data []byte, base string) (Document, error) { return parse(data, base, "") }

// ParseSaved is Parse for a file in the folder dir. An image with a relative address is the
// file at that path within dir, if there is one.
func ParseSaved(data []byte, dir string) (Document, error) { return parse(data, "", dir) }

func parse(data []byte, base, dir string) (Document, error) {
	decoded := plaintext.Decode(data)
	root, err := parseJSON(decoded.Text)
	if err != nil {
		return Document{}, err
	}
	if list := root.List(); len(list) == 1 {
		root = list[0]
	}
	r := reader{base: base, dir: dir}
	address := weburl.Resolve(idOf(root), base)
	if !weburl.Is(base) {
		r.base = address
	}
	var doc Document
	switch {
	case !root.IsObject():
		return Document{}, i18n.Err("formats.iiif_other_json")
	case isManifest(root):
		doc = r.manifest(root)
	case isCollection(root):
		doc = r.collection(root)
	default:
		return Document{}, wrongDocument(root)
	}
	if decoded.Doubt != nil {
		doc.Warnings = append(doc.Warnings, decoded.Doubt)
	}
	object := &doc.Object
	object.Origin = cmp.Or(address, idOf(root), base)
	object.Address = cmp.Or(address, weburl.Resolve(base, ""))
	object.ID = ID(cmp.Or(object.Address, object.Origin))
	object.Statements = r.describe(root)
	object.Source = draft.Source{Format: "iiif", Body: data}
	return doc, nil
}

func wrongDocument(root jsontree.Value) error {
	switch kind := root.Get("@type", "type").Text(); {
	case identify(root) == Image:
		return i18n.Err("formats.iiif_image_info")
	case identify(root) == Presentation && kind != "":
		return i18n.Err("formats.iiif_other_resource", i18n.Str("Type", kind))
	}
	return i18n.Err("formats.iiif_other_json")
}

// reader holds what is common to the parts of one document.
type reader struct {
	base string
	dir  string // where a saved document lies, or ""
	// refused lists the addresses of images and members that are not on the web.
	refused []string
}

// address is a resource's http(s) address, or "". Remote data never names a local file.
func (r *reader) address(v jsontree.Value) string { return weburl.Resolve(idOf(v), r.base) }
