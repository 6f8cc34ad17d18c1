package formats

import (
	"cmp"
	"net/url"
	"regexp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// evidence is how sure it is that an address is the page's manifest.
type evidence int

const (
	noEvidence evidence = iota
	mentioned           // it stands in a script or in the text
	linked              // a link has the look of a manifest's address
	viewed              // it is handed to a viewer
	declared            // the page gives its media type
)

type bestLink struct {
	base     string
	address  string
	evidence evidence
}

var (
	manifestAddress = regexp.MustCompile(`(?i)/manifest(\.json|\.jsonld)?/?($|[?#])|iiif.*/manifests?/[^/]+$`)
	anyAddress      = regexp.MustCompile(`https?://[^\s"'<>\\]+`)
)

// ManifestLink is the address of the IIIF manifest that a web page links, or "". base is the
// page's own address.
func ManifestLink(page []byte, base string) string {
	best := bestLink{base: base}
	tokens := html.NewTokenizer(strings.NewReader(plaintext.Decode(page).Text))
	for tokens.Next() != html.ErrorToken {
		switch token := tokens.Token(); token.Type {
		case html.StartTagToken, html.SelfClosingTagToken:
			best.readTag(token)
		case html.TextToken:
			for _, address := range anyAddress.FindAllString(strings.ReplaceAll(token.Data, `\/`, "/"), -1) {
				if manifestAddress.MatchString(address) {
					best.offer(address, mentioned)
				}
			}
		}
	}
	best.offer(viewerArgument(base), viewed)
	return best.address
}

func (b *bestLink) readTag(tag html.Token) {
	attr := func(name string) string {
		for _, a := range tag.Attr {
			if a.Key == name {
				return a.Val
			}
		}
		return ""
	}
	target := cmp.Or(attr("href"), attr("src"))
	switch rel := strings.ToLower(attr("rel")); {
	case tag.DataAtom == atom.Base:
		b.base = cmp.Or(weburl.Resolve(target, b.base), b.base)
	case rel == "manifest": // a web application's, which has nothing to do with IIIF
	case strings.Contains(attr("type"), "iiif.io/api/presentation"), strings.Contains(rel, "iiif"):
		b.offer(target, declared)
	case viewerArgument(target) != "":
		b.offer(viewerArgument(target), viewed)
	case manifestAddress.MatchString(target):
		b.offer(target, linked)
	}
	for _, a := range tag.Attr {
		named := strings.Contains(a.Key, "manifest") || a.Key == "iiif-content"
		if tag.DataAtom != atom.Html && (named && strings.Contains(a.Val, "/") || a.Key == "data-uri" && manifestAddress.MatchString(a.Val)) {
			b.offer(a.Val, viewed)
		}
	}
}

func (b *bestLink) offer(ref string, e evidence) {
	if address := weburl.Resolve(ref, b.base); address != "" && e > b.evidence {
		b.address, b.evidence = address, e
	}
}

var viewerParameter = regexp.MustCompile(`(?i)[?&#](?:manifest|manifesturi|manifestid|iiif-content|iiif_manifest)=([^&#]+)`)

// viewerArgument is the manifest named in a viewer's address, or in a IIIF drag-and-drop link.
func viewerArgument(address string) string {
	match := viewerParameter.FindStringSubmatch(address)
	switch {
	case match == nil:
		return ""
	case weburl.Is(match[1]):
		return match[1]
	}
	if argument, err := url.QueryUnescape(match[1]); err == nil && strings.Contains(argument, "/") {
		return argument
	}
	return ""
}
