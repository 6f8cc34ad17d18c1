package iiif

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// API is one of the IIIF specifications.
type API int

// The APIs whose documents this package reads.
const (
	NoAPI API = iota
	Presentation
	Image
)

// Identify tells which API a JSON document belongs to, even when it is cut short or damaged.
func Identify(data []byte) API {
	root, _ := jsontree.Parse(plaintext.Decode(data).Text) // what precedes a fault is evidence enough
	return identify(root)
}

func identify(root jsontree.Value) API {
	context := strings.Join(root.Get("@context").Texts(), " ")
	switch {
	case !root.IsObject():
		return NoAPI
	case isManifest(root), isCollection(root):
		return Presentation
	case strings.Contains(context, "iiif.io/api/presentation"), strings.Contains(context, "shared-canvas.org"):
		return Presentation
	case imageAPIVersion(root) > 0, root.Get("protocol").Text() == imageProtocol, root.Get("scale_factors", "tile_width").Exists():
		return Image
	}
	return NoAPI
}

func isManifest(v jsontree.Value) bool {
	if kind := typeOf(v); kind != "" {
		return kind == "manifest"
	}
	return v.Get("sequences").Get("canvases").Exists() || typeOf(v.Get("items")) == "canvas"
}

// isCollection asks for more than the type, which many other vocabularies use too.
func isCollection(v jsontree.Value) bool {
	members := v.Get("manifests", "collections", "members", "items")
	if kind := typeOf(v); kind != "collection" && kind != "collectionpage" {
		return kind == "" && strings.HasPrefix(members.Get("@type").Text(), "sc:")
	}
	return strings.HasPrefix(v.Get("@type", "type").Text(), "sc:") || v.Get("manifests").Exists() ||
		slices.Contains([]string{"manifest", "collection"}, typeOf(members)) ||
		strings.Contains(strings.Join(v.Get("@context").Texts(), " "), "iiif.io")
}

// parseJSON reads JSON, and says what came in its place when it is something else.
func parseJSON(text string) (jsontree.Value, error) {
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "":
		return jsontree.Value{}, i18n.Err("formats.empty")
	case plaintext.IsWebPage(trimmed):
		return jsontree.Value{}, i18n.Err("formats.iiif_web_page")
	case trimmed[0] != '{' && trimmed[0] != '[':
		return jsontree.Value{}, i18n.Err("formats.not_json")
	}
	return jsontree.Parse(text)
}
