package iiif

import (
	"cmp"
	"net/url"
	"strings"
)

// InViewerURL gives the manifest, and the canvas if any, that a viewer's address or a
// library's drag-and-drop link carries. Both are "" for any other address.
func InViewerURL(address string) (manifest, canvas string) {
	_, parameters, found := strings.Cut(address, "?")
	if !found {
		return "", ""
	}
	// The Universal Viewer keeps its parameters after "#?". What cannot be parsed is passed over.
	values, _ := url.ParseQuery(strings.ReplaceAll(parameters, "#?", "&"))
	manifest = cmp.Or(values.Get("manifest"), values.Get("iiif-content"), values.Get("iiifManifestId"))
	if !strings.HasPrefix(manifest, "http://") && !strings.HasPrefix(manifest, "https://") {
		return "", ""
	}
	return manifest, cmp.Or(values.Get("canvas"), values.Get("canvasId"))
}
