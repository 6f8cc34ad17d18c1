package mets

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
)

// file is one location of an image or a text.
type file struct {
	id   string
	use  string // its own or its group's, as written
	mime string
	href string
}

// readFiles gives the locations of each wanted file by its ID.
func readFiles(root *xmltree.Element, wanted func(file) bool) map[string][]file {
	files := map[string][]file{}
	var read func(group *xmltree.Element, use string)
	read = func(group *xmltree.Element, use string) {
		use = cmp.Or(group.Attr("USE"), use, group.Attr("ID"))
		for _, e := range group.All("file") {
			for _, location := range e.All("FLocat") {
				f := file{
					id: e.Attr("ID"), use: cmp.Or(e.Attr("USE"), use),
					mime: strings.ToLower(e.Attr("MIMETYPE")), href: cmp.Or(location.Attr("href", "LOCREF"), location.Text()),
				}
				if f.href != "" && wanted(f) {
					files[f.id] = append(files[f.id], f)
				}
			}
		}
		for _, inner := range group.All("fileGrp") {
			read(inner, use)
		}
	}
	for _, section := range root.All("fileSec") {
		read(section, section.Attr("USE"))
	}
	return files
}

var (
	imageExtensions = []string{".jpg", ".jpeg", ".png", ".tif", ".tiff", ".ptif", ".jp2", ".jpx", ".j2k", ".webp", ".gif", ".bmp"}
	otherUse        = regexp.MustCompile(`(?i)text|ocr|alto|tei|pdf|download|audio|video|abbyy`)
)

func (f file) extension() string { return strings.ToLower(path.Ext(f.href)) }

func (f file) isImage() bool {
	switch {
	case strings.HasPrefix(f.mime, "image/"), f.isService(), slices.Contains(imageExtensions, f.extension()):
		return true
	case f.mime != "" && f.mime != "application/octet-stream", otherUse.MatchString(f.use):
		return false
	}
	return !slices.Contains([]string{".xml", ".txt", ".pdf", ".html", ".hocr"}, f.extension())
}

// isService reports whether the file is declared to be a IIIF image service.
func (f file) isService() bool {
	_, isRequest := weburl.ParseImageRequest(f.href)
	named := strings.EqualFold(f.use, "iiif") && !strings.HasPrefix(f.mime, "image/")
	return !isRequest && (named || strings.Contains(f.mime, "iiif") || strings.HasSuffix(f.href, "/info.json"))
}

// Uses from best to worst, with "" for all others. On the web a master is a huge download.
var (
	localRanks = []string{"master", "archiv", "original", "preserv", "local", "presentation", "max", "high", "default", "", "min", "small", "low", "preview", "teaser", "thumb"}
	webRanks   = []string{"max", "high", "large", "default", "reference", "access", "", "presentation", "master", "archiv", "original", "preserv", "local", "min", "small", "low", "preview", "teaser", "thumb"}
)

func (f file) rank(ranks []string) int {
	use := strings.ToLower(f.use)
	for i, word := range slices.Backward(ranks) {
		if word != "" && strings.Contains(use, word) {
			return i
		}
	}
	return slices.Index(ranks, "")
}

func (f file) isSmall() bool { return f.rank(localRanks) > slices.Index(localRanks, "") }

func byRank(files []file, ranks []string) []file {
	return slices.SortedStableFunc(slices.Values(files), func(a, b file) int { return a.rank(ranks) - b.rank(ranks) })
}
