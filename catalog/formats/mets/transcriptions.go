package mets

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
)

var (
	textUse        = regexp.MustCompile(`(?i)text|ocr|alto|htr|trans[ck]ri|(^|[^a-z])(tei|txt|gt)([^a-z]|$)`)
	textType       = regexp.MustCompile(`alto|hocr|prima\.page|page\+xml`)
	textExtensions = []string{".xml", ".alto", ".hocr", ".html", ".tei", ".txt"}
)

func (f file) isText() bool {
	readable := f.mime == "" || f.mime == "application/octet-stream" || strings.HasPrefix(f.mime, "text/") || strings.HasSuffix(f.mime, "xml")
	return !f.isImage() && f.extension() != ".pdf" && (textType.MatchString(f.mime) || readable && textUse.MatchString(f.use))
}

// textRank puts the group that viewers show first, and plain text last.
func (f file) textRank() int {
	switch {
	case f.mime == "text/plain" || f.extension() == ".txt":
		return 2
	case strings.EqualFold(f.use, "fulltext"):
		return 0
	}
	return 1
}

// transcriptions lists the texts that belong to one page each.
func (d *document) transcriptions(base string) (all []draft.Transcription) {
	files := readFiles(d.root, file.isText)
	if len(files) == 0 {
		return nil
	}
	texts, uses := make([][]file, len(d.pages)), map[string]int{}
	for i, p := range d.pages {
		texts[i] = filesOf(p.div, files)
		for _, f := range texts[i] {
			uses[f.href]++
		}
	}
	for i, own := range texts {
		t := draft.Transcription{Page: i}
		slices.SortStableFunc(own, func(a, b file) int { return cmp.Compare(a.textRank(), b.textRank()) })
		for _, f := range slices.DeleteFunc(own, func(f file) bool { return uses[f.href] > 1 }) {
			if path, ok := localPath(f.href, base); ok && slices.Contains(textExtensions, f.extension()) {
				t.Files = append(t.Files, path)
			} else if address := f.address(base); address != "" {
				t.Addresses = append(t.Addresses, address)
			}
		}
		if len(t.Files)+len(t.Addresses) > 0 {
			all = append(all, t)
		}
	}
	return all
}

// address is where the file is on the web, or "".
func (f file) address(base string) string {
	if ref, ok := relativeFileURL(f.href); ok {
		return weburl.Resolve(ref, base)
	}
	return weburl.Resolve(f.href, base)
}
