package importer

import (
	"cmp"
	"context"

	"github.com/deerdesk/deerdesk/catalog/formats"
	iiifformat "github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
)

const accept = "application/ld+json, application/json, application/xml;q=0.9, */*;q=0.8"

// readAddress takes whatever a person may paste: a manifest, a viewer's address with one in
// it, a web page that links one, an image service, or an image.
func (r *reader) readAddress(ctx context.Context, address string) (document, error) {
	if manifest, _ := iiif.InViewerURL(address); manifest != "" {
		address = manifest
	}
	if service, _, ok := iiif.ParseImageURL(address); ok {
		if d, err := r.fetch(ctx, service+"/info.json"); err == nil {
			return d, nil
		}
	}
	reply, err := r.get(ctx, address)
	if err != nil {
		return document{}, err
	}
	if formats.Detect(reply.Body) == formats.HTML {
		if manifest := formats.ManifestLink(reply.Body, reply.URL); manifest != "" {
			return r.fetch(ctx, manifest)
		}
	}
	if replyHoldsRecords(reply.Body) {
		return document{from: address, records: reply.Body}, nil
	}
	return readReply(ctx, address, reply)
}

func (r *reader) get(ctx context.Context, address string) (transport.Response, error) {
	return r.desk.Network.Get(ctx, transport.Request{URL: address, Accept: accept, MaxBytes: maxDocumentBytes})
}

func (r *reader) fetch(ctx context.Context, address string) (document, error) {
	reply, err := r.get(ctx, address)
	if err != nil {
		return document{}, err
	}
	return readReply(ctx, address, reply)
}

func readReply(ctx context.Context, address string, reply transport.Response) (document, error) {
	switch imaging.Sniff(reply.Body) {
	case "":
	case imaging.PDF:
		return document{}, cannotImport(address, i18n.Err("import.remote_pdf"))
	default:
		info, err := imaging.ProbeBytes(ctx, reply.Body)
		if err != nil {
			return document{}, picture.Explain(address, err)
		}
		return lonePicture(picture.URL, address, info.Frames[0].Size), nil
	}
	d, err := parse(reply.Body, reply.URL)
	if err != nil {
		return d, cannotImport(address, err)
	}
	d.from, d.Address = address, address
	d.Origin, d.ID = cmp.Or(d.Origin, address), cmp.Or(d.ID, iiifformat.ID(address))
	return d, nil
}
