// Package parcel reads and writes the small file in which a binding travels between catalogues.
// It names pictures by their web addresses or checksums, and never by a path.
package parcel

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// version rises when a file would be misread by an earlier release.
const version = 1

// Parcel is a binding with what it takes to find its pages.
type Parcel struct {
	Name      string `json:"name"`
	Author    string `json:"author,omitempty"`
	Reasoning string `json:"reasoning,omitempty"`
	// Holders begins with the object that is bound. The others lend it leaves.
	Holders []Holder        `json:"holders"`
	Model   collation.Model `json:"model"`
}

// Holder is an object as the sender's catalogue knows it.
type Holder struct {
	ID          string          `json:"id"`
	Title       string          `json:"title,omitempty"`
	Shelfmark   string          `json:"shelfmark,omitempty"`
	Library     string          `json:"library,omitempty"`
	Place       string          `json:"place,omitempty"`
	Attribution string          `json:"attribution,omitempty"`
	Rights      string          `json:"rights,omitempty"`
	Licence     string          `json:"licence,omitempty"`
	Address     string          `json:"address,omitempty"`
	Direction   draft.Direction `json:"direction,omitempty"`
	Pages       []Page          `json:"pages"` // those in the binding, in the holder's own order
}

type envelope struct {
	Version int `json:"deerdesk_binding"`
	Parcel
}

var marker = regexp.MustCompile(`"deerdesk_binding"\s*:`)

// Is reports whether a file that begins so is a parcel.
func Is(head []byte) bool {
	text := strings.TrimSpace(plaintext.Decode(head).Text)
	return strings.HasPrefix(text, "{") && marker.MatchString(text)
}

// Write gives the parcel as JSON.
func Write(w io.Writer, p Parcel) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(envelope{version, p})
}

// Parse reads a parcel in any encoding, and checks it.
func Parse(data []byte) (Parcel, error) {
	text := plaintext.Decode(data).Text
	var e envelope
	err := json.Unmarshal([]byte(text), &e)
	if e.Version > version {
		return Parcel{}, i18n.Err("parcel.newer")
	}
	if err != nil {
		return Parcel{}, explain(text, err)
	}
	return e.Parcel, e.check()
}

func explain(text string, err error) error {
	var offset int64
	if fault, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = fault.Offset
	} else if fault, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset = fault.Offset
	}
	line, column := plaintext.Position(text, min(int(offset), len(text)))
	return i18n.Wrap(err, "parcel.damaged", i18n.Int("Line", line), i18n.Int("Column", column))
}

func (p Parcel) check() error {
	if len(p.Holders) == 0 || len(p.Model.Leaves) == 0 {
		return i18n.Err("viscoll.no_leaves")
	}
	listed := map[string]bool{"": true}
	for _, h := range p.Holders {
		if err := h.check(); err != nil {
			return err
		}
		for _, page := range h.Pages {
			listed[page.Direct] = true
		}
	}
	for _, side := range p.Model.Sides() {
		if !listed[side.Direct] {
			return i18n.Err("parcel.unlisted_page", i18n.Str("Leaf", p.Model.Name(side.Leaf)))
		}
	}
	return p.Model.Check()
}

func (h Holder) check() error {
	addresses := []string{h.Address}
	for _, page := range h.Pages {
		for _, p := range page.Pictures {
			addresses = append(addresses, p.Service, p.URL)
		}
	}
	for _, address := range addresses {
		if address != "" && !IsWebAddress(address) {
			return i18n.Err("parcel.not_a_web_address", i18n.Str("ID", h.ID), i18n.Str("Address", address))
		}
	}
	return nil
}

var webAddress = regexp.MustCompile(`^(?i)https?://[^/\s]`)

// IsWebAddress reports whether a parcel may hold this address.
func IsWebAddress(address string) bool { return webAddress.MatchString(address) }
