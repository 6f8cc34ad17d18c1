// Package formats tells what a file or a reply holds. The packages below it read each format.
package formats

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/dc"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// Format is a kind of source.
type Format string

// The formats that Detect tells apart.
const (
	Unknown    Format = ""
	IIIF       Format = "iiif"       // a manifest, a collection, or another resource of the Presentation API
	IIIFImage  Format = "iiif-image" // an info.json
	METS       Format = "mets"
	DublinCore Format = "dc" // one record
	HTML       Format = "html"
	JSON       Format = "json" // any other JSON
	XML        Format = "xml"  // any other XML
)

const (
	headSize = 64 << 10
	// The keys of a JSON object come in any order, so the telling ones may lie far in.
	longHeadSize = 16 << 20
)

// Detect knows a format by its content. The beginning is enough, so a file that is cut short
// keeps its format and its reader can say where it ends.
func Detect(data []byte) Format {
	head := strings.TrimSpace(plaintext.Decode(data[:min(len(data), headSize)]).Text)
	switch {
	case plaintext.IsWebPage(head):
		return HTML
	case strings.HasPrefix(head, "<"):
		return detectXML(head)
	case strings.HasPrefix(head, "{"), strings.HasPrefix(head, "["):
		format := detectJSON(data[:min(len(data), headSize)])
		if format == JSON && head[0] == '{' && len(data) > headSize {
			return detectJSON(data[:min(len(data), longHeadSize)])
		}
		return format
	}
	return Unknown
}

func detectJSON(data []byte) Format {
	switch iiif.Identify(data) {
	case iiif.Presentation:
		return IIIF
	case iiif.Image:
		return IIIFImage
	default:
		return JSON
	}
}

func detectXML(head string) Format {
	root, _ := xmltree.Parse(head) // the head of a sound file is cut short too
	if root == nil {
		return Unknown
	}
	if metadata := root.Child("GetRecord", "record", "metadata"); metadata != nil && metadata.Child("mets") != nil {
		return METS
	}
	switch {
	case root.Is("mets"):
		return METS
	case dc.IsRecord(head):
		return DublinCore
	}
	return XML
}
