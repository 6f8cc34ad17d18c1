// Package manifest writes IIIF Presentation 3 manifests from plain values.
package manifest

import (
	"cmp"
	"encoding/json"
	"io"
	"regexp"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/draft"
)

// Manifest is one book. All its text is plain, and is written so that no viewer takes it for HTML.
type Manifest struct {
	// ID is its http address. The ids of its parts are made from it.
	ID             string
	Label, Summary string
	Metadata       []Pair
	// Required must be shown with the images.
	Required Pair
	// Rights is the address of a licence. IIIF admits those of Creative Commons and RightsStatements.org; any other is left out.
	Rights    string
	Direction draft.Direction
	Layout    draft.Layout
	Canvases  []Canvas
	Ranges    []Range
}

// Pair is a labelled value. One without a value is left out.
type Pair struct{ Label, Value string }

// Canvas is a page. Its Page.Canvas serves as its id if that is an http address that no earlier canvas has.
// Its pictures must have web addresses, since IIIF admits no others.
type Canvas struct {
	draft.Page
	Metadata []Pair
	Required Pair
	Rights   string
}

// Range is a part of the book. One without Items is a single canvas.
type Range struct {
	Label  string
	Canvas int // an index, where there are no Items
	Items  []Range
}

// Write gives the manifest as JSON.
func Write(w io.Writer, m Manifest) error {
	root := resource{
		Context: "http://iiif.io/api/presentation/3/context.json", ID: m.ID, Type: "Manifest", Label: text(cmp.Or(m.Label, m.ID)), Summary: value(m.Summary),
		Metadata: pairs(m.Metadata), Required: pair(m.Required), Rights: rightsOf(m.Rights), Direction: m.Direction, Items: []resource{},
	}
	if m.Layout != "" {
		root.Behaviour = []string{string(m.Layout)}
	}
	ids := canvasIDs(m)
	for i, size := range canvasSizes(m.Canvases) {
		root.Items = append(root.Items, canvas(m.Canvases[i], ids[i], m.ID+"/page/"+strconv.Itoa(i+1), size))
	}
	root.Structures = ranges(m.Ranges, m.ID+"/range", ids, true)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(root)
}

var webAddress = regexp.MustCompile(`^https?://[^#]+$`)

func canvasIDs(m Manifest) []string {
	ids, taken := make([]string, len(m.Canvases)), map[string]bool{}
	for i, c := range m.Canvases {
		if ids[i] = asURI(c.Canvas); !webAddress.MatchString(c.Canvas) || taken[ids[i]] {
			ids[i] = m.ID + "/canvas/" + strconv.Itoa(i+1)
		}
		taken[ids[i]] = true
	}
	return ids
}

func ranges(all []Range, prefix string, canvases []string, top bool) (written []resource) {
	for i, r := range all {
		id := prefix + "/" + strconv.Itoa(i+1)
		switch {
		case len(r.Items) > 0:
			written = append(written, resource{ID: id, Type: "Range", Label: text(r.Label), Items: ranges(r.Items, id, canvases, false)})
		case r.Canvas < 0 || r.Canvas >= len(canvases):
		case top:
			written = append(written, resource{ID: id, Type: "Range", Label: text(r.Label), Items: []resource{{ID: canvases[r.Canvas], Type: "Canvas"}}})
		default:
			written = append(written, resource{ID: canvases[r.Canvas], Type: "Canvas"})
		}
	}
	return written
}

var knownRights = regexp.MustCompile(`^https?://(?:www\.)?((?:creativecommons\.org/(?:licenses|publicdomain)|rightsstatements\.org/vocab)/\S*)$`)

func rightsOf(address string) string {
	if known := knownRights.FindStringSubmatch(address); known != nil {
		return asURI("http://" + known[1])
	}
	return ""
}
