package weburl

import (
	"cmp"
	"net"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	tellingLength = 6 // a shorter segment, such as "2" or "lon", needs the one before it
	longestName   = 64
)

var (
	extension = regexp.MustCompile(`(?i)\.(json|jsonld|xml|php|aspx?|jsp|cgi|fcgi|html?|gz)$`)
	// Words that say what sort of address it is, and not what it leads to.
	routine = regexp.MustCompile(`(?i)^(|manifests?|collections?|iiif[-_]?v?\d?|i3f|api|v\d+(\.\d)?|presentation|metadata|mets|metsresolver|` +
		`index|info|json|top|items?|objects?|records?|id|ark:?|viewer|services?|oai2?|www)$`)
	versioned      = regexp.MustCompile(`(?i)/(iiif|presentation|api|manifest)/[23](\.\d)?/(.)`)
	routineAffix   = regexp.MustCompile(`(?i)[-_.](iiif[-_.]?)?(manifest|mets)$`)
	variant        = regexp.MustCompile(`(?i)^(?:manifest|collection)[-_.](.+)`)
	routineOptions = []string{"as", "format", "version", "v", "lang", "locale", "cursor", "page", "verb", "metadataprefix", "token", "key", "api_key", "wskey"}
)

// Name is a short, readable name for what an address or a path leads to.
func Name(address string) string {
	address, _, _ = strings.Cut(strings.TrimSpace(address), "#")
	path, query, _ := strings.Cut(address, "?")
	host := ""
	if Is(path) {
		_, path, _ = strings.Cut(path, "//")
		host, path, _ = strings.Cut(path, "/")
	}
	segments := strings.Split(versioned.ReplaceAllString("/"+strings.ReplaceAll(path, `\`, "/"), "/$3"), "/")
	for option := range strings.SplitSeq(query, "&") {
		if key, value, _ := strings.Cut(option, "="); !slices.Contains(routineOptions, strings.ToLower(key)) {
			segments = append(segments, strings.Split(cmp.Or(value, key), "/")...)
		}
	}
	name := tellingEnd(segments)
	if len(name) < tellingLength && !strings.ContainsFunc(name, unicode.IsLetter) {
		name = slug(siteName(host) + "-" + name)
	}
	if runes := []rune(name); len(runes) > longestName {
		name = slug(string(runes[len(runes)-longestName:]))
	}
	return cmp.Or(name, "manifest")
}

func tellingEnd(segments []string) string {
	name := ""
	for _, segment := range slices.Backward(segments) {
		if plain, err := url.PathUnescape(segment); err == nil {
			segment = plain
		}
		segment = routineAffix.ReplaceAllString(extension.ReplaceAllString(segment, ""), "")
		if match := variant.FindStringSubmatch(segment); match != nil {
			name = slug(match[1] + "-" + name) // "manifest-rtl" is one form of what its folder names
			continue
		}
		if routine.MatchString(segment) {
			continue
		}
		if name = slug(segment + "-" + name); len(name) >= tellingLength {
			break
		}
	}
	return name
}

// siteName is the most telling label of a host: "bodleian" in "iiif.bodleian.ox.ac.uk".
func siteName(host string) string {
	host = host[strings.LastIndexByte(host, '@')+1:]
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	if net.ParseIP(host) != nil {
		return ""
	}
	labels, best := strings.Split(host, "."), ""
	for _, label := range labels[:len(labels)-1] {
		if len(label) >= len(best) && !routine.MatchString(label) {
			best = label
		}
	}
	return best
}

func slug(text string) string {
	words := strings.FieldsFunc(norm.NFC.String(text), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '.'
	})
	return strings.Trim(strings.Join(words, "-"), "-_.")
}
