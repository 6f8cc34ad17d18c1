package iiif

import (
	"image"
	"regexp"
	"strconv"
	"strings"

	formats "github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

const (
	publicBox = 1000 // few servers' limits are lower
	// regionMark carries the region that a static service cannot cut out. Browsers ignore it.
	regionMark = "#region="
)

// PublicURL is an address at which a browser shows a region of a picture, in the picture's
// pixels, at a modest size. An empty region means all that the page shows of it. A plain
// image gives its own address and a file gives "". Not knowing the info.json, it assumes
// a service that cuts and scales.
func PublicURL(p picture.Picture, region image.Rectangle) string {
	switch p.Kind {
	case picture.URL:
		return p.Location
	case picture.File:
		return ""
	}
	if region.Empty() {
		region = p.Crop
	}
	s := Service{Base: p.Location, Info: formats.ImageInfo{API: p.API, Level: 1, Size: p.Size}}
	if region.Empty() && s.bounds().Empty() {
		spelling := Spelling{Size: ByWidth, Format: "jpg"}
		if p.API >= 3 {
			spelling.Size = MaxSize // version 3 refuses a width above the image's own
		}
		return s.URL(s.Whole(image.Pt(publicBox, 0)), spelling)
	}
	if region.Empty() {
		region = s.bounds()
	}
	// The claimed size may be wrong, so it clips nothing, and the height is the server's to work out.
	cut := s.Scaled(region, publicBox)
	return s.URL(cut, Spelling{Size: ByWidth, Format: "jpg"})
}

// PublicCuts gives the request that shows a region best to someone with only a browser. On a
// static service that is the sharpest tile that holds the region, or else the whole page.
// Where the service promises neither, it gives several guesses, the cheapest first.
func (s Service) PublicCuts(region image.Rectangle) []Cut {
	if region = region.Intersect(s.bounds()); region.Empty() {
		region = s.bounds()
	}
	if !s.Static() {
		return []Cut{s.Scaled(region, publicBox)}
	}
	var offers []Cut
	for _, layer := range s.Layers() {
		if layer.factor > 0 {
			span, last := layer.Tile.Mul(layer.factor), layer.Grid().Sub(image.Pt(1, 1))
			offers = append(offers, s.Tile(layer, min(region.Min.X/span.X, last.X), min(region.Min.Y/span.Y, last.Y)))
		}
	}
	if page, ok := s.ListedFrom(publicBox); ok {
		offers = append(offers, page)
	}
	best, sharpest := s.unlistedPages(), 0.0
	for _, cut := range offers {
		if sharpness := float64(cut.Size.X) / float64(cut.Region.Dx()); region.In(cut.Region) && sharpness > sharpest {
			best, sharpest = []Cut{cut}, sharpness
		}
	}
	return best
}

// unlistedPages are the whole images that a static service may have without saying so. The
// API requires the largest; vips lacks it, but writes a one-tile layer that it does not list.
func (s Service) unlistedPages() []Cut {
	largest := s.Whole(s.maxSize())
	if len(s.Info.Tiles) == 0 {
		return []Cut{largest}
	}
	top, tile := s.Info.Size, s.Info.Tiles[0].Size
	for top.X > max(1, tile.X) || top.Y > max(1, tile.Y) {
		top = reduced(top, 2)
	}
	return []Cut{s.Whole(top), largest}
}

// ListedFrom is the smallest listed size with a long side of at least box, or else the
// largest listed size.
func (s Service) ListedFrom(box int) (Cut, bool) {
	var best image.Point
	for _, size := range s.Info.Sizes {
		long, bestLong := longSide(size), longSide(best)
		better := (bestLong < box && long > bestLong) || (long >= box && long < bestLong)
		if better && (size == s.Info.Size || s.holds(size)) {
			best = size
		}
	}
	return s.Whole(best), best != image.Point{}
}

// PublicURL is the address of one of a region's PublicCuts, from which ParseImageURL gets the
// region back.
func (s Service) PublicURL(cut Cut, region image.Rectangle, habits Habits) string {
	spelling := s.Spellings(cut, habits)[0]
	address := s.URL(cut, spelling)
	switch region = region.Intersect(s.bounds()); {
	case region.Empty() && spelling.PixelRegion:
		address += regionMark + "full"
	case !region.Empty() && region != cut.Region:
		address += regionMark + xywh(region)
	}
	return address
}

var (
	webPattern   = regexp.MustCompile(`^(?i:https?)://[^/]+`)
	imagePattern = regexp.MustCompile(`^(.+)/(full|square|(?:pct:)?[\d.]+(?:,[\d.]+){3})` + // region
		`/\^?(?:full|max|pct:[\d.]+|!?\d+,\d*|,\d+)/!?[\d.]+` + // size and rotation
		`/(?:default|native|color|gr[ae]y|bitonal)(?:\.\w+)?(?:\?.*)?$`)
	// Mail programs and browsers escape the API's punctuation; an identifier's %2F must stay.
	unescapePunctuation = strings.NewReplacer("%2C", ",", "%2c", ",", "%21", "!", "%5E", "^", "%5e", "^", "%3A", ":", "%3a", ":")
)

// ParseImageURL takes an image request or an info.json address apart. The region is empty
// for the whole image, and for a square or a percentage, which need the image's size.
func ParseImageURL(address string) (service string, region image.Rectangle, ok bool) {
	address, fragment, _ := strings.Cut(strings.TrimSpace(address), "#")
	if base, isInfo := strings.CutSuffix(address, infoName); isInfo && webPattern.MatchString(base) {
		return base, image.Rectangle{}, true
	}
	parts := strings.Split(address, "/")
	for i := max(0, len(parts)-4); i < len(parts); i++ {
		parts[i] = unescapePunctuation.Replace(parts[i])
	}
	match := imagePattern.FindStringSubmatch(strings.Join(parts, "/"))
	if match == nil || !webPattern.MatchString(match[1]) {
		return "", image.Rectangle{}, false
	}
	if marked, isMarked := strings.CutPrefix("#"+fragment, regionMark); isMarked {
		return match[1], parseXYWH(marked), true
	}
	return match[1], parseXYWH(match[2]), true
}

func parseXYWH(text string) image.Rectangle {
	var numbers []int
	for field := range strings.SplitSeq(text, ",") {
		n, err := strconv.ParseUint(field, 10, 30)
		if err != nil {
			return image.Rectangle{}
		}
		numbers = append(numbers, int(n))
	}
	if len(numbers) != 4 || numbers[2] == 0 || numbers[3] == 0 {
		return image.Rectangle{}
	}
	return image.Rect(numbers[0], numbers[1], numbers[0]+numbers[2], numbers[1]+numbers[3])
}
