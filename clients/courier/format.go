// Package courier carries bindings in and out of a catalogue.
package courier

import (
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// Format is a way to write a binding down.
type Format string

// The formats.
const (
	Deerdesk Format = "deerdesk" // the small file that opens in a colleague's catalogue
	VisColl  Format = "viscoll"
	IIIF     Format = "iiif"
	PDF      Format = "pdf"
	SVG      Format = "svg"
	TEI      Format = "tei"
)

// Formats lists the formats in the order of a menu.
func Formats() []Format { return []Format{Deerdesk, PDF, IIIF, VisColl, TEI, SVG} }

// Extension ends the name of a file in this format, with its dot.
func (f Format) Extension() string {
	switch f {
	case Deerdesk:
		return ".binding.json"
	case VisColl:
		return ".xml"
	case IIIF:
		return ".json"
	case TEI:
		return ".tei.xml"
	default:
		return "." + string(f)
	}
}

// Label is the format in a person's words.
func (f Format) Label() string {
	switch f {
	case Deerdesk:
		return i18n.T("exchange.format.deerdesk")
	case VisColl:
		return i18n.T("exchange.format.viscoll")
	case IIIF:
		return i18n.T("exchange.format.iiif")
	case PDF:
		return i18n.T("exchange.format.pdf")
	case SVG:
		return i18n.T("exchange.format.svg")
	case TEI:
		return i18n.T("exchange.format.tei")
	}
	return string(f)
}

// FormatOf is the format that a file's name suggests, or "".
func FormatOf(path string) (best Format) {
	name := strings.ToLower(filepath.Base(path))
	for _, f := range Formats() {
		if strings.HasSuffix(name, f.Extension()) && len(f.Extension()) > len(best.Extension()) {
			best = f
		}
	}
	return best
}
