// Package fulltext reads transcriptions: ALTO, PAGE XML, hOCR, TEI and plain text.
package fulltext

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
	"github.com/deerdesk/deerdesk/i18n"
)

// Document is the pages of one file.
type Document struct {
	Pages []Page
	Doubt error // that its encoding was guessed right
	// unsplit is a plain text whose markers are bare numbers, which may as well count its sections.
	unsplit *written.Text
}

// Page is a page's text, with what the file says about which page that is.
type Page struct {
	written.Text
	Label string
	Image string // a name, a path or an address
}

// Plain text may begin with an angle bracket too, as editors mark what they supply with it.
var markup = regexp.MustCompile(`(?i)^<(\?xml|!--|!doctype|([\w.-]+:)?(alto|pcgts|tei|tei\.2|teicorpus|html)[\s>]|[\w:.-]+\s+[\w:.-]+\s*=)`)

// Parse knows the format by the content. Its errors do not name the file.
func Parse(data []byte) (Document, error) {
	decoded := plaintext.Decode(data)
	text := strings.TrimSpace(decoded.Text)
	var pages []Page
	var err error
	switch {
	case isBinary(data):
		err = i18n.Err("transcript.not_text")
	case plaintext.IsWebPage(text):
		pages, err = readHOCR(text)
	case markup.MatchString(text), strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">") && strings.Contains(text, "</"):
		pages, err = readXML(decoded.Text)
	default:
		return readPlain(data), nil
	}
	return Document{Pages: pages, Doubt: decoded.Doubt}, err
}

// isBinary tells pictures, archives and word processors' files from text, also from that in UTF-16.
func isBinary(data []byte) bool {
	for _, magic := range []string{"%PDF-", "PK\x03\x04", "\x89PNG", "\xff\xd8\xff", "\x1f\x8b", "\xd0\xcf\x11\xe0", `{\rtf`, "GIF8"} {
		if bytes.HasPrefix(data, []byte(magic)) {
			return true
		}
	}
	head := data[:min(len(data), 1024)]
	isUTF32 := bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")) || bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff"))
	return !isUTF32 && bytes.Contains(bytes.TrimRight(head, "\x00"), []byte{0, 0, 0, 0})
}

func readXML(text string) ([]Page, error) {
	// The beginning tells the format, also of a file that is broken further on.
	head, _ := xmltree.Parse(text[:min(len(text), 8<<10)])
	if head == nil {
		var err error
		if head, err = xmltree.Parse(text); head == nil {
			return nil, err
		}
	}
	read, parse := readALTO, xmltree.Parse
	switch strings.ToLower(head.Name) {
	case "alto":
	case "pcgts":
		read = readPAGE
	case "tei", "tei.2", "teicorpus", "text":
		read, parse = readTEI, xmltree.ParseMixed
	case "html":
		return readHOCR(text)
	default:
		return nil, i18n.Err("transcript.other_xml", i18n.Str("Root", head.Name))
	}
	root, err := parse(text)
	if err != nil {
		return nil, err
	}
	return read(root), nil
}

// IsOther reports the error for a sound file that is no transcription, such as a picture's metadata.
func IsOther(err error) bool {
	return i18n.Is(err, "transcript.other_xml") || i18n.Is(err, "transcript.web_page")
}

// IsBlank reports whether no page has any text.
func (d Document) IsBlank() bool {
	return !slices.ContainsFunc(d.Pages, func(p Page) bool { return len(p.Lines) > 0 })
}

// PageFor is the text of one image: the page that is named like it or has its label, or else the
// whole document, unless that is a book.
func (d Document) PageFor(image, label string) (written.Text, error) {
	const opening = 2
	key := foliation.Key(label)
	own := slices.DeleteFunc(slices.Clone(d.Pages), func(p Page) bool {
		return (p.Image == "" || Stem(p.Image) != Stem(image)) && (key == "" || foliation.Key(p.Label) != key)
	})
	switch {
	case len(own) > 0 && len(own) <= opening:
		return Document{Pages: own}.Whole(), nil
	case len(d.Pages) > opening && d.unsplit == nil:
		return written.Text{}, i18n.Err("transcript.many_pages", i18n.Count(len(d.Pages)))
	}
	return d.Whole(), nil
}

// Whole is all the pages as one, as those of an opening are.
func (d Document) Whole() (text written.Text) {
	if d.unsplit != nil {
		return *d.unsplit
	}
	for _, page := range d.Pages {
		if first := len(text.Lines); first == 0 {
			text = page.Text
		} else if len(page.Lines) > 0 {
			text.Lines = slices.Concat(text.Lines, page.ScaledTo(text.Size).Lines)
			text.Lines[first].Opens = true
		}
	}
	return text
}

// Few cuts a long list of warnings short.
func Few(warnings []error) []error {
	const most = 10
	if len(warnings) <= most {
		return warnings
	}
	return append(warnings[:most:most], i18n.Err("transcript.more_warnings", i18n.Count(len(warnings)-most)))
}
