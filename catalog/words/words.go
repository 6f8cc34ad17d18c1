// Package words is text as search sees it: split into words, without case or accents.
//
// A folded word holds only a-z, 0-9, other scripts' letters and numerals, and the marks that
// spell their vowels. Everything else parts words. Chinese, Japanese, Korean, Thai and its
// neighbours do not set words apart reliably, so each of their characters is a word, and a
// phrase search finds any run of them.
//
// Cyrillic й folds to и, as ё does to е. They are separate letters today, but the breve
// became regular only in the 18th century, and a modern spelling has to find an old title.
//
// Indexes store folded words, so a change to the folding calls for rebuilding them.
package words

import "iter"

// Word is one folded word. Start and End are its byte offsets in the original text.
// Words that come from one character, such as the 1 and 2 of ½, overlap.
type Word struct {
	Text       string
	Start, End int
}

// All yields the words of text in order.
func All(text string) iter.Seq[Word] {
	return func(yield func(Word) bool) {
		s := scanner{yield: yield}
		s.scan(text)
	}
}

// Split gives the folded words of text.
func Split(text string) []string {
	var all []string
	for word := range All(text) {
		all = append(all, word.Text)
	}
	return all
}

// Append adds the folded word and a space to dst for each word of text.
func Append(dst []byte, text string) []byte {
	s := scanner{out: dst}
	s.scan(text)
	return s.out
}
