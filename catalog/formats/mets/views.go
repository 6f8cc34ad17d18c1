package mets

import (
	"cmp"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

// views offers a page's images from best to worst: local files, the web, local thumbnails.
func views(files []file, base string) []picture.View {
	var large, small []picture.View
	for _, f := range byRank(files, localRanks) {
		path, ok := localPath(f.href, base)
		if !ok || f.isService() {
			continue
		}
		view := picture.View{Pictures: []picture.Picture{{Kind: picture.File, Location: path}}}
		if f.isSmall() {
			small = append(small, view)
		} else {
			large = append(large, view)
		}
	}
	if p, ok := webPicture(files, base); ok {
		large = append(large, picture.View{Pictures: []picture.Picture{p}})
	}
	return append(large, small...)
}

// webPicture prefers an image service, which may show only in the form of an image's address.
func webPicture(files []file, base string) (picture.Picture, bool) {
	var declared, implied, plain string
	for _, f := range byRank(files, webRanks) {
		address := f.address(base)
		if f.isService() {
			declared = cmp.Or(declared, weburl.Service(address))
			continue
		}
		// A thumbnail's service may be one that serves nothing larger.
		if request, ok := weburl.ParseImageRequest(address); ok && request.Region == "full" && (plain == "" || !f.isSmall()) {
			implied = cmp.Or(implied, request.Service)
		}
		plain = cmp.Or(plain, address)
	}
	if service := cmp.Or(declared, implied); service != "" {
		return picture.Picture{Kind: picture.Service, Location: service, Fallback: plain}, true
	}
	return picture.Picture{Kind: picture.URL, Location: plain}, plain != ""
}

var (
	fileScheme = regexp.MustCompile(`(?i)^file:(//localhost|//)?`)
	anyScheme  = regexp.MustCompile(`^[a-zA-Z][a-zA-Z\d+.-]+:`)
	drive      = regexp.MustCompile(`^/?[a-zA-Z]:/`)
)

// relativeFileURL reads "file://a.tif" and "file:./a.tif", which workflow tools write for "a.tif".
func relativeFileURL(href string) (string, bool) {
	ref := strings.ReplaceAll(fileScheme.ReplaceAllString(href, ""), `\`, "/")
	return ref, fileScheme.MatchString(href) && !strings.HasPrefix(ref, "/") && !drive.MatchString(ref)
}

// localPath is the file that href names, provided that the METS file at base is local and
// the file lies within its folder.
func localPath(href, base string) (string, bool) {
	ref, _ := relativeFileURL(href)
	if !filepath.IsAbs(base) || anyScheme.MatchString(ref) {
		return "", false
	}
	if drive.MatchString(ref) {
		ref = strings.TrimPrefix(ref, "/")
	}
	dir, path := filepath.Dir(base), filepath.FromSlash(unescape(ref))
	if !filepath.IsAbs(path) {
		if drive.MatchString(ref) || strings.HasPrefix(ref, "/") { // absolute on another system
			return "", false
		}
		path = filepath.Join(dir, path)
	}
	inside, err := filepath.Rel(dir, path)
	return filepath.Clean(path), err == nil && inside != "." && filepath.IsLocal(inside)
}

func unescape(href string) string {
	if plain, err := url.PathUnescape(href); err == nil {
		return plain
	}
	return href
}
