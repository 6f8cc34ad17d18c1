package iiif

import "github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"

// ID is a short, readable id for the manifest or collection at an address: the part that
// tells it from its neighbours, such as "btv1b10022508f".
func ID(address string) string { return weburl.Name(address) }
