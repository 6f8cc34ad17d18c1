package manifest

import (
	"fmt"
	"html"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
)

// resource is any node of a manifest. IIIF gives them all the same properties.
type resource struct {
	Context   string          `json:"@context,omitempty"`
	ID        string          `json:"id,omitempty"`
	Type      string          `json:"type"`
	Label     *languageMap    `json:"label,omitempty"`
	Summary   *languageMap    `json:"summary,omitempty"`
	Metadata  []labelled      `json:"metadata,omitempty"`
	Required  *labelled       `json:"requiredStatement,omitempty"`
	Rights    string          `json:"rights,omitempty"`
	Direction draft.Direction `json:"viewingDirection,omitempty"`
	Behaviour []string        `json:"behavior,omitempty"`
	Format    string          `json:"format,omitempty"`
	Width     int             `json:"width,omitempty"`
	Height    int             `json:"height,omitempty"`
	Services  []service       `json:"service,omitempty"`

	Motivation string    `json:"motivation,omitempty"`
	Body       *resource `json:"body,omitempty"`
	Target     string    `json:"target,omitempty"`
	Source     *resource `json:"source,omitempty"`
	Selector   *selector `json:"selector,omitempty"`

	Items      []resource `json:"items,omitzero"`
	Structures []resource `json:"structures,omitempty"`
}

// service has its keys with an @ before version 3.
type service struct {
	ID      string `json:"id,omitempty"`
	Type    string `json:"type,omitempty"`
	OldID   string `json:"@id,omitempty"`
	OldType string `json:"@type,omitempty"`
	Profile string `json:"profile"`
}

type selector struct {
	Type   string `json:"type"`
	Region string `json:"region"`
}

type languageMap struct {
	None []string `json:"none"`
}

type labelled struct {
	Label *languageMap `json:"label"`
	Value *languageMap `json:"value"`
}

func text(s string) *languageMap {
	if s == "" {
		return nil
	}
	return &languageMap{[]string{s}}
}

// value is text where IIIF allows HTML, which is whatever begins with < and ends with >.
func value(s string) *languageMap {
	if t := strings.TrimSpace(s); strings.HasPrefix(t, "<") && strings.HasSuffix(t, ">") {
		s = "<span>" + html.EscapeString(t) + "</span>"
	}
	return text(s)
}

func pair(p Pair) *labelled {
	if p.Value == "" {
		return nil
	}
	return &labelled{&languageMap{[]string{p.Label}}, value(p.Value)}
}

func pairs(all []Pair) (written []labelled) {
	for _, p := range all {
		if l := pair(p); l != nil {
			written = append(written, *l)
		}
	}
	return written
}

// asURI escapes what sources leave raw in their addresses.
func asURI(address string) string {
	var b strings.Builder
	for _, c := range []byte(address) {
		if c <= ' ' || c > '~' || strings.IndexByte("\"<>\\^`{|}", c) >= 0 {
			fmt.Fprintf(&b, "%%%02X", c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}
