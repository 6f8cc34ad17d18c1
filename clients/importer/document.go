package importer

import (
	"bytes"
	"cmp"
	"image"
	"net/url"
	"path"
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/formats/mets"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

// document is one file or reply, read.
type document struct {
	draft.Object
	from     string // its path or address
	next     string // a paged collection's next page
	warnings []error
	records  []byte // in the place of all else, a reply that holds records
}

func isDescription(head []byte) bool {
	format := formats.Detect(head)
	return format == formats.IIIF || format == formats.IIIFImage || format == formats.METS
}

// parse reads a description that came from a path or an address.
func parse(data []byte, from string) (document, error) {
	data, err := formats.Unpack(data)
	if err != nil {
		return document{}, err
	}
	address := ""
	if granule.IsAddress(from) {
		address = from
	}
	switch formats.Detect(data) {
	case formats.IIIF, formats.JSON:
		return parseIIIF(data, from)
	case formats.IIIFImage:
		return parseService(data, address)
	case formats.METS:
		d, err := mets.Parse(data, from)
		return document{Object: d, from: from}, err
	case formats.HTML:
		return document{}, i18n.Err("import.web_page")
	}
	if len(bytes.TrimSpace(data)) == 0 {
		return document{}, i18n.Err("import.empty")
	}
	if imaging.Sniff(data) != "" {
		return document{}, i18n.Err("import.packed_picture")
	}
	return document{}, i18n.Err("import.unknown_format")
}

func parseIIIF(data []byte, from string) (document, error) {
	read, where := iiif.Parse, from
	if !granule.IsAddress(from) {
		read, where = iiif.ParseSaved, filepath.Dir(from)
	}
	d, err := read(data, where)
	return document{Object: d.Object, from: from, next: d.Next, warnings: d.Warnings}, err
}

func parseService(data []byte, address string) (document, error) {
	info, err := iiif.ParseImageInfo(data)
	if err != nil {
		return document{}, err
	}
	// The address that answered is surer than the one that the file states.
	service := cmp.Or(strings.TrimSuffix(address, "/info.json"), info.ID)
	if !granule.IsAddress(service) {
		return document{}, i18n.Err("import.service_without_address")
	}
	return lonePicture(picture.Service, service, info.Size), nil
}

// lonePicture is a remote image that nothing describes.
func lonePicture(kind picture.Kind, address string, size image.Point) document {
	name := address
	if u, err := url.Parse(address); err == nil && strings.Trim(u.Path, "/") != "" {
		name = path.Base(u.Path)
	}
	return document{from: address, Object: draft.Object{
		Origin: address, Address: address, ID: strings.TrimSuffix(name, path.Ext(name)), Kind: draft.Item,
		Statements: []draft.Statement{{Property: property.Title, Value: name}},
		Pages: []draft.Page{{Label: "1", Size: size, Views: []picture.View{{
			Pictures: []picture.Picture{{Kind: kind, Location: address, Size: size}},
		}}}},
	}}
}
