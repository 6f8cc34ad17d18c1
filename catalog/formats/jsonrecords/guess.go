package jsonrecords

import (
	"slices"
	"strings"
	"unicode"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
)

var (
	// The keys under which exports and APIs put their records, and beside them what is not records.
	listKeys = strings.Fields("data items records record results result docs documents hits rows entries objects artobjects " +
		"artworks works features @graph graph value member members bindings list response")
	asideKeys    = strings.Fields("@context facets facet_counts aggregations meta metadata info links _links pagination included fields schema errors")
	identityKeys = strings.Fields("id @id _id objectid identifier title name label")
)

func among(keys []string, key string) bool { return slices.Contains(keys, strings.ToLower(key)) }

// guessPath looks for the records in the first value, or in as much of it as it takes.
func guessPath(c *cursor) string {
	const enough, most = 1 << 20, 8 << 20
	if c.peek() != '{' {
		return topLevel
	}
	for {
		root, length, err := jsontree.Prefix(c.text, c.at)
		best := search{total: leaves(root), several: err == nil && strings.HasPrefix(strings.TrimLeft(c.text[length:], ", \t\r\n"), "{")}
		best.visit(root, "", false)
		cut := err != nil && length >= len(c.text)-1
		if cut && (len(c.text) < enough || best.path == "" && len(c.text) < most) && c.more() {
			continue
		}
		if best.path == "" {
			return topLevel
		}
		return best.path
	}
}

// search finds the largest list of records that is not a part of one record.
type search struct {
	total   int  // values in the whole tree
	several bool // the root is one of many, and so most likely a record itself
	path    string
	score   int
}

func (s *search) visit(holder jsontree.Value, prefix string, inRecord bool) {
	const maxSteps = 6
	members := holder.Members()
	if strings.Count(prefix, ".") > maxSteps {
		return
	}
	inRecord = inRecord || slices.ContainsFunc(members, func(m jsontree.Value) bool { return among(identityKeys, m.Key) && m.Text() != "" })
	if !inRecord && !s.several && isKeyed(members) {
		s.offer(prefix+anyKey, leaves(holder))
		return
	}
	for _, member := range members {
		switch known := among(listKeys, member.Key); {
		case among(asideKeys, member.Key), member.Key == "":
		case member.IsArray():
			s.weigh(member, prefix+member.Key, known, inRecord)
		case member.IsObject():
			before := s.path
			s.visit(member, prefix+member.Key+".", inRecord)
			wrapped := known && !inRecord && !s.several && member.Get(identityKeys...).Exists()
			if wrapped && s.path == before {
				s.offer(prefix+member.Key, leaves(member))
			}
		}
	}
}

func (s *search) weigh(list jsontree.Value, path string, known, inRecord bool) {
	size, count := leaves(list), len(list.Elements())
	switch {
	case count == 0:
		if known && !inRecord && !s.several {
			s.offer(path, 1)
		}
	case !list.First().IsObject() && (!known || !list.Elements()[0].IsArray()):
	case s.several && (inRecord || !known):
	case known && (!inRecord || 2*size > s.total):
		s.offer(path, 4*size+1)
	case !inRecord && (2*size >= s.total || count > 2 && 4*size >= s.total), count > 2 && 10*size >= 9*s.total:
		s.offer(path, size+1)
	}
}

func (s *search) offer(path string, score int) {
	if score > s.score {
		s.path, s.score = path, score
	}
}

// isKeyed reports whether an object's members are records under their identifiers.
func isKeyed(members []jsontree.Value) bool {
	alike := 0
	for i, member := range members {
		if !member.IsObject() && member.Exists() || among(listKeys, member.Key) {
			return false
		}
		// Neighbours that share only numbered keys are two lists, not two records.
		shares := func(m jsontree.Value) bool {
			return strings.ContainsFunc(m.Key, unicode.IsLetter) && members[i-1].Get(m.Key).Exists()
		}
		if inner := member.Members(); i > 0 && slices.ContainsFunc(inner[:min(len(inner), 20)], shares) && !isLanguageMap(inner) {
			alike++
		}
	}
	if len(members) == 1 {
		return strings.ContainsFunc(members[0].Key, unicode.IsDigit)
	}
	return alike > 0 && 2*alike >= len(members)-1
}

func leaves(v jsontree.Value) (n int) {
	if !v.IsObject() && !v.IsArray() {
		return 1
	}
	for _, member := range v.Members() {
		n += leaves(member)
	}
	for _, element := range v.Elements() {
		n += leaves(element)
	}
	return n
}
