package ingest

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"net/url"
	"path"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	// notInID would end or split a reference inside an address.
	notInID       = `|"/\?#%<>`
	maxTokenRunes = 64
)

var imageRequest = regexp.MustCompile(`/(?:full|square|[\d,]+)/[^/]+/!?\d+/(?:default|native|color|gray)\.\w+$`)

func breaksID(r rune) bool { return unicode.IsControl(r) || strings.ContainsRune(notInID, r) }

// CheckID says why text cannot be an object's id, or gives nil.
func CheckID(text string) error {
	if text == "" || text != strings.TrimSpace(text) || strings.ContainsFunc(text, breaksID) || !utf8.ValidString(text) {
		return i18n.Err("ingest.bad_id", i18n.Str("ID", text), i18n.Str("Characters", notInID))
	}
	return nil
}

// safeID makes an id that needs no quoting out of any name.
func safeID(name string) string {
	words := strings.FieldsFunc(norm.NFC.String(strings.ToValidUTF8(name, "-")), func(r rune) bool { return breaksID(r) || unicode.IsSpace(r) })
	return cmp.Or(strings.TrimLeft(strings.Join(words, "-"), "-"), "object")
}

// taken reports whether a name is already a reference, to an object or to a page.
func (s *session) taken(name string) (bool, error) {
	if s.reserved[name] {
		return true, nil
	}
	return store.Value[bool](s.Tx, "SELECT EXISTS (SELECT 1 FROM object WHERE name = ?1) OR EXISTS (SELECT 1 FROM page WHERE direct = ?1)", name)
}

// free gives the first of the names, counted from 1, that is not taken.
func (s *session) free(name func(attempt int) string) (string, error) {
	wish := name(1) + "|" + name(2)
	for {
		s.attempts[wish]++
		candidate := name(s.attempts[wish])
		if taken, err := s.taken(candidate); err != nil || !taken {
			return candidate, err
		}
	}
}

func (s *session) newID(wish string) (string, error) {
	base := safeID(wish)
	return s.free(func(attempt int) string {
		if attempt == 1 {
			return base
		}
		return base + "-" + strconv.Itoa(attempt)
	})
}

// newDirect names a page for ever. The name depends on the image alone, not on its place in
// the book, so that two catalogues with the same source agree on it.
func (s *session) newDirect(id string, page draft.Page, name string, ambiguous bool) (string, error) {
	if !strings.HasPrefix(name, id) || name == id {
		name = id + "_" + name
	}
	ext := path.Ext(name)
	if len(ext) > len(".jpeg") {
		ext = ""
	}
	sum := sha256.Sum256([]byte(identity(page) + page.Canvas))
	marked := strings.TrimSuffix(name, ext) + "~" + hex.EncodeToString(sum[:3])
	return s.free(func(attempt int) string {
		switch {
		case attempt == 1 && !ambiguous:
			return name
		case attempt <= 2:
			return marked + ext
		}
		return marked + "-" + strconv.Itoa(attempt-1) + ext
	})
}

// pageNames gives each page the part of its direct reference that follows the id.
func pageNames(all []draft.Page) []string {
	hasFrames := map[string]bool{}
	for _, page := range all {
		if p, ok := mainPicture(page); ok && p.Frame > 0 {
			hasFrames[p.Location] = true
		}
	}
	names := make([]string, len(all))
	for i, page := range all {
		p, ok := mainPicture(page)
		switch {
		case !ok:
			names[i] = token(cmp.Or(page.Canvas, page.Label))
		case p.Kind != picture.File:
			names[i] = token(p.Location)
		default:
			names[i] = strings.ReplaceAll(norm.NFC.String(strings.ToValidUTF8(filepath.Base(p.Location), "-")), "|", "-")
			if hasFrames[p.Location] {
				names[i] += "_p" + strconv.Itoa(p.Frame+1)
			}
		}
	}
	return names
}

// splitAddress parts the end of an address, which tells its image from the others, from the rest.
func splitAddress(address string) (folder, end string) {
	address = strings.TrimRight(imageRequest.ReplaceAllString(withoutScheme(address), ""), "/")
	if decoded, err := url.PathUnescape(address); err == nil {
		address = decoded
	}
	return path.Split(address)
}

// token is the end of an address as it stands in a reference.
func token(address string) string {
	_, end := splitAddress(address)
	words := strings.FieldsFunc(end, func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Number) && !strings.ContainsRune("._-", r)
	})
	runes := []rune(norm.NFC.String(strings.Join(words, "-")))
	return cmp.Or(strings.Trim(string(runes[max(len(runes)-maxTokenRunes, 0):]), "._-"), "page")
}
