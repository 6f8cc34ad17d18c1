package folder

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

const dacoSeparator = "__"

var metaBase = regexp.MustCompile(`(?i)^meta($|[-.])`)

// cutMedia takes apart MEDIA__BASE.
func cutMedia(name string) (media, base string, ok bool) {
	media, base, ok = strings.Cut(name, dacoSeparator)
	return media, base, ok && media != "" && base != "" && !strings.HasPrefix(base, ".")
}

// planDACO makes a codex of each media id, if the folder follows the DACO naming convention.
// loose are the images that do not follow it.
func planDACO(l *listing) (plans []plan, loose []*scan) {
	codices := map[string]*codex{}
	of := func(media string) *codex {
		if codices[media] == nil {
			codices[media] = &codex{
				origin: l.path + "#" + media, id: media, daco: true,
				meta: l.other(media + "__meta.xml"), toc: l.other(media + "__meta-toc.xml"),
			}
		}
		return codices[media]
	}
	described := false
	for _, path := range l.others {
		if media, base, ok := cutMedia(nameOf(path)); ok && (strings.EqualFold(base, "meta.xml") || strings.EqualFold(base, "meta-toc.xml")) {
			described = true
			of(media)
		}
	}
	// The order of code points is that of ISO 8859-1.
	byCode := slices.SortedFunc(slices.Values(l.images), func(a, b *scan) int { return strings.Compare(a.name, b.name) })
	for _, s := range byCode {
		if media, base, ok := cutMedia(s.name); ok && !metaBase.MatchString(base) {
			of(media).scans = append(of(media).scans, s)
			of(media).addImage(s, base)
		}
	}
	loose = slices.DeleteFunc(slices.Clone(l.images), func(s *scan) bool {
		_, _, ok := cutMedia(s.name)
		return ok
	})
	// Without a meta file, "001__cover.jpg" and "002__f1r.jpg" are just names.
	if !described && (len(loose) > 0 || 2*len(codices) > len(l.images)) {
		return nil, l.images
	}
	for _, media := range slices.Sorted(maps.Keys(codices)) {
		plans = append(plans, codices[media])
	}
	return plans, loose
}
