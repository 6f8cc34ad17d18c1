package granule

import (
	"fmt"
	"image"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

const scheme = "deerdesk:"

// linkInText takes a link bare, after the words of a footnote, in Markdown, or as "<URL:…>".
var linkInText = regexp.MustCompile(`(?is)(?:^|[\s\pZ\p{Cf}\p{Pi}\p{Pf}<(\["'„` + "`" + `]|URL:)` + scheme + `(\S.*|$)`)

// Link is a deerdesk: address. It opens one image, and says how that was reached.
type Link struct {
	Reference string // a direct reference, in the links that deerdesk makes
	Region    image.Rectangle
	View      int    // among a page's several images, from 0
	Via       string // the canonical or mapped reference that was cited
	Version   int    // of the binding that Via went through
	Source    string // where a catalogue that lacks the object can fetch it
}

// String spells the link in ASCII, without any character that mail and Markdown would end it at.
func (l Link) String() string {
	var query []string
	add := func(name, value string, wanted bool) {
		if wanted {
			query = append(query, name+"="+value)
		}
	}
	add("region", picture.FormatRegion(l.Region), !l.Region.Empty())
	add("view", strconv.Itoa(l.View), l.View > 0)
	add("via", escape(l.Via), l.Via != "")
	add("source", escape(l.Source), l.Source != "")
	add("version", strconv.Itoa(l.Version), l.Version > 0)
	text := strings.TrimSuffix(scheme+escape(l.Reference)+"?"+strings.Join(query, "&"), "?")
	if last := len(text) - 1; strings.ContainsAny(text[last:], ".-_~") { // would pass for punctuation
		return fmt.Sprintf("%s%%%02X", text[:last], text[last])
	}
	return text
}

func escape(text string) string { return strings.ReplaceAll(url.QueryEscape(text), "+", "%20") }

// IsLink reports whether text is a deerdesk: address, or ends in one.
func IsLink(text string) bool { return linkInText.MatchString(text) }

// ParseLink undoes Link.String, and what mail does to a link. It passes over parameters that
// it does not know.
func ParseLink(text string) (Link, error) {
	m := linkInText.FindStringSubmatch(text)
	if m == nil {
		return Link{}, i18n.Err("granule.bad_link", i18n.Str("Link", text))
	}
	// Browsers and desktops add slashes, and HTML source has its ampersands escaped.
	path, query, _ := strings.Cut(strings.ReplaceAll(unwrap(bare(m[1])), "&amp;", "&"), "?")
	reference, pathErr := url.PathUnescape(strings.Trim(path, "/"))
	values, queryErr := url.ParseQuery(query)
	if pathErr != nil || queryErr != nil || reference == "" {
		return Link{}, i18n.Err("granule.bad_link", i18n.Str("Link", text))
	}
	region, err := picture.ParseRegion(values.Get("region"))
	number := func(name string) int {
		n, _ := strconv.Atoi(values.Get(name)) // absent is 0
		return max(n, 0)
	}
	return Link{reference, region, number("view"), values.Get("via"), number("version"), values.Get("source")}, err
}
