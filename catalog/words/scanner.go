package words

import (
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// scanner cuts text into folded words. With yield it hands each one over; without, it
// collects them in out.
type scanner struct {
	out   []byte
	yield func(Word) bool

	open       role // of the first character of the word in progress; parts when there is none
	from       int  // where that word begins in out
	start, end int  // where it lies in the text
	marked     bool // it has marks, which may compose with their letters
	stopped    bool
}

// asciiLetters holds the folded form of each ASCII letter and digit, and 0 for other bytes.
var asciiLetters = func() (table [256]byte) {
	for _, c := range []byte("0123456789") {
		table[c] = c
	}
	for c := byte('a'); c <= 'z'; c++ {
		table[c], table[c-'a'+'A'] = c, c
	}
	return table
}()

func (s *scanner) scan(text string) {
	for i := 0; i < len(text) && !s.stopped; {
		switch c := text[i]; {
		case asciiLetters[c] != 0:
			i = s.asciiRun(text, i)
		case c < utf8.RuneSelf && c != '"' && c != '\'':
			s.finish()
			i++
		default:
			pieces, size := piecesAt(text, i)
			s.character(pieces, i, i+size)
			i += size
		}
	}
	s.finish()
}

func (s *scanner) asciiRun(text string, i int) int {
	if s.open != joins {
		s.begin(joins, i)
	}
	out := s.out
	for ; i < len(text) && asciiLetters[text[i]] != 0; i++ {
		out = append(out, asciiLetters[text[i]])
	}
	s.out, s.end = out, i
	return i
}

func (s *scanner) character(pieces []piece, start, end int) {
	if len(pieces) == 0 {
		s.end = end // a highlight covers the accent of a word's last letter
	}
	for _, p := range pieces {
		switch {
		case p.role == parts:
			s.finish()
			continue
		case p.role == attaches && s.open == parts:
			continue
		case p.role == attaches:
			s.marked = true
		case p.role == alone || s.open != joins:
			s.begin(p.role, start)
		}
		s.out, s.end = utf8.AppendRune(s.out, p.char), end
	}
}

func (s *scanner) begin(first role, at int) {
	s.finish()
	s.open, s.from, s.start = first, len(s.out), at
}

func (s *scanner) finish() {
	if s.open == parts {
		return
	}
	if s.marked {
		s.out = append(s.out[:s.from], norm.NFC.Bytes(s.out[s.from:])...)
	}
	s.open, s.marked = parts, false
	if s.yield == nil {
		s.out = append(s.out, ' ')
		return
	}
	s.stopped = s.stopped || !s.yield(Word{string(s.out), s.start, s.end})
	s.out = s.out[:0]
}
