package xmlrecords

import (
	"cmp"
	"image"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// pages makes a page of each surface, or of each graphic where a facsimile lists only those.
func pages(root *dom.Node) []draft.Page {
	labels := map[string]string{}
	for _, pb := range root.Child("text").Named("pb") {
		if id, ok := strings.CutPrefix(pb.Attr("facs"), "#"); ok {
			labels[id] = pb.Attr("n")
		}
	}
	var found []draft.Page
	for _, name := range []string{"facsimile", "sourceDoc"} {
		for part := range root.Elements() {
			if part.Is(name) {
				found = appendPages(found, part, labels)
			}
		}
		if len(found) > 0 {
			break
		}
	}
	return found
}

func appendPages(found []draft.Page, group *dom.Node, labels map[string]string) []draft.Page {
	for n := range group.Elements() {
		switch {
		case n.Is("surfaceGrp", "facsimile"):
			found = appendPages(found, n, labels)
		case n.Is("surface"), n.Is("graphic") && group.Child("surface") == nil:
			label := cmp.Or(n.Attr("n"), n.Child("label").Text(), labels[n.Attr("id")], n.Child("desc").Text(), n.Child("graphic").Attr("n"))
			page := draft.Page{Label: plaintext.Line(label), Canvas: n.Attr("id")}
			if p, ok := bestPicture(n); ok {
				page.Views = []picture.View{{Pictures: []picture.Picture{p}}}
			}
			found = append(found, page)
		}
	}
	return found
}

var (
	smallImage  = regexp.MustCompile(`(?i)thumb|icon|preview|(?:^|[/_.-])(?:small|min|tn)(?:$|[/_.-])`)
	masterImage = regexp.MustCompile(`(?i)\.(?:tiff?|jp2|jpx|dng)$`)
	anyScheme   = regexp.MustCompile(`^[a-zA-Z][a-zA-Z\d+.-]+:`)
)

func bestPicture(surface *dom.Node) (picture.Picture, bool) {
	graphics := slices.DeleteFunc(surface.Named("graphic"), func(g *dom.Node) bool { return g.Attr("url") == "" })
	if len(graphics) == 0 {
		return pictureAt(surface.Attr("facs"), surface)
	}
	best := slices.MaxFunc(graphics, func(a, b *dom.Node) int {
		return cmp.Or(rank(a, surface)-rank(b, surface), pixels(a, "width")-pixels(b, "width"))
	})
	p, ok := pictureAt(best.Attr("url"), best)
	if size := image.Pt(pixels(best, "width"), pixels(best, "height")); size.X > 0 && size.Y > 0 && p.Kind != picture.Service {
		p.Size = size
	}
	return p, ok
}

// rank prefers what a screen can show at once to a master, and both to a thumbnail or a detail.
func rank(graphic, surface *dom.Node) int {
	const thumbnailWidth = 400
	address, width := graphic.Attr("url"), pixels(graphic, "width")
	switch {
	case graphic != surface && graphic.Parent != surface:
		return 0
	case smallImage.MatchString(address + "/" + graphic.Attr("rend") + "/" + graphic.Attr("decls")), width > 0 && width < thumbnailWidth:
		return 1
	case masterImage.MatchString(address):
		return 2
	}
	return 3
}

func pixels(graphic *dom.Node, side string) int {
	n, _ := strconv.Atoi(strings.TrimSuffix(graphic.Attr(side), "px")) // a size in millimetres is of no use
	return n
}

func pictureAt(ref string, within *dom.Node) (picture.Picture, bool) {
	if ref == "" || ref[0] == '#' {
		return picture.Picture{}, false
	}
	address := dom.Resolve(ref, within.Base())
	if !weburl.Is(address) {
		return picture.Picture{Kind: picture.File, Location: address}, !anyScheme.MatchString(address)
	}
	address = weburl.Resolve(address, "")
	if strings.HasSuffix(address, "/info.json") {
		return picture.Picture{Kind: picture.Service, Location: weburl.Service(address)}, true
	}
	if request, ok := weburl.ParseImageRequest(address); ok && request.Region == "full" {
		return picture.Picture{Kind: picture.Service, Location: request.Service, Fallback: address}, true
	}
	return picture.Picture{Kind: picture.URL, Location: address}, true
}
