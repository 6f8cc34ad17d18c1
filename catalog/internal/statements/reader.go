package statements

import (
	"encoding/json"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// reader takes apart the JSON that this package writes. Decoding was most of the time of a search,
// and encoding/json is several times slower, and does not keep the order of keys.
// Once it has failed it gives zero values.
type reader struct {
	text   string
	failed bool
}

func (r *reader) fail() { r.text, r.failed = "", true }

func (r *reader) failure() error {
	if r.failed {
		return i18n.Err("catalog.damaged")
	}
	return nil
}

func (r *reader) skipSpace() {
	for r.text != "" && r.text[0] <= ' ' {
		r.text = r.text[1:]
	}
}

// takes passes over a character, if that is what comes next.
func (r *reader) takes(c byte) bool {
	if r.skipSpace(); r.text == "" || r.text[0] != c {
		return false
	}
	r.text = r.text[1:]
	return true
}

func (r *reader) expect(c byte) {
	if !r.takes(c) {
		r.fail()
	}
}

// open enters an array or an object, and reports whether anything is in it.
func (r *reader) open(opening, closing byte) bool {
	r.expect(opening)
	return !r.takes(closing) && !r.failed
}

// next reports whether another item follows, and otherwise leaves the array or object.
func (r *reader) next(closing byte) bool {
	if r.takes(',') {
		return true
	}
	r.expect(closing)
	return false
}

func (r *reader) key() string {
	key := r.string()
	r.expect(':')
	return key
}

func (r *reader) string() (s string) {
	r.skipSpace()
	quoted := r.text
	r.expect('"')
	if end := strings.IndexByte(r.text, '"'); end >= 0 && strings.IndexByte(r.text[:end], '\\') < 0 {
		s, r.text = r.text[:end], r.text[end+1:]
		return s
	}
	return r.escaped(quoted)
}

func (r *reader) escaped(quoted string) (s string) {
	end := 1
	for ; end < len(quoted) && quoted[end] != '"'; end++ {
		if quoted[end] == '\\' {
			end++
		}
	}
	if r.failed || end >= len(quoted) || json.Unmarshal([]byte(quoted[:end+1]), &s) != nil {
		r.fail()
		return ""
	}
	r.text = quoted[end+1:]
	return s
}

func (r *reader) number() int64 {
	r.skipSpace()
	rest := strings.TrimLeft(r.text, "-0123456789")
	n, err := strconv.ParseInt(r.text[:len(r.text)-len(rest)], 10, 64)
	if r.text = rest; err != nil {
		r.fail()
	}
	return n
}
