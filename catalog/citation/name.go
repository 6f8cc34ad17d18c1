package citation

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// name is a creator. One that cannot be split, such as "Hildegard of Bingen", has no given name.
type name struct{ family, given string }

var (
	// lifeDates also takes what follows them: "Verniquet, Edme (1727-1804). Auteur du texte".
	lifeDates = regexp.MustCompile(`(?:, | \()(?:approximately |active |ca?\. ?|fl\. ?|[bd]\. ?)?-?\d{2}[\d.?].*$`)
	inverted  = regexp.MustCompile(`^([\pL\pM'’. -]+), ([\pL\pM'’. -]+)$`)
	// plainName is "Albrecht Dürer" or "J. M. W. Turner", but nothing with a particle.
	plainName = regexp.MustCompile(`^((?:\p{Lu}(?:[\pL\pM-]+|\.) )(?:\p{Lu}\. )*)(\p{Lu}\p{Ll}[\pL\pM'’-]+)$`)
	// latinByname ends a medieval name, which is cited as it stands: "Petrus Lombardus".
	latinByname = regexp.MustCompile(`us \pL+(?:us|is|or|as)$|ensis$`)
)

// notPersonal are words of titles and of bodies, whose names are never turned round.
var notPersonal = []string{
	"abbey", "anonymous", "archive", "archives", "artist", "atelier", "brothers", "college", "company", "fra",
	"gallery", "king", "library", "maître", "master", "meister", "museum", "painter", "pope", "press", "pseudo",
	"queen", "saint", "sankt", "school", "society", "studio", "university", "unknown", "workshop",
}

func parseName(creator string) name {
	if bare := lifeDates.ReplaceAllString(creator, ""); bare != "" {
		creator = bare
	}
	if slices.ContainsFunc(words(creator), func(word string) bool { return slices.Contains(notPersonal, word) }) {
		return name{family: creator}
	}
	if m := inverted.FindStringSubmatch(creator); m != nil && len(words(m[1])) > 0 && len(words(m[2])) > 0 {
		return name{strings.TrimSpace(m[1]), m[2]}
	}
	if m := plainName.FindStringSubmatch(creator); m != nil && !latinByname.MatchString(creator) {
		return name{m[2], strings.TrimSpace(m[1])}
	}
	return name{family: creator}
}

func (w Work) names() []name {
	names := make([]name, len(w.Creators))
	for i, creator := range w.Creators {
		names[i] = parseName(creator)
	}
	return names
}

func (n name) natural() string { return join(" ", n.given, n.family) }

func (n name) inverted() string { return join(", ", n.family, n.given) }

var givenPart = regexp.MustCompile(`\pL[\pL\pM'’]*\.?`)

// initialled is "Migne, J.-P."; a particle such as "van" stays whole.
func (n name) initialled() string {
	initials := givenPart.ReplaceAllStringFunc(n.given, func(part string) string {
		if first := []rune(part)[0]; unicode.IsUpper(first) {
			return string(first) + ". "
		}
		return part
	})
	return join(", ", n.family, strings.ReplaceAll(oneLine(initials), " -", "-"))
}
