package plaintext

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"github.com/deerdesk/deerdesk/i18n"
)

// windowSize is how much is read at a time, and so how much a guess rests on.
const windowSize = 128 << 10

// Reader streams a file as the clean UTF-8 that Decode gives.
type Reader struct {
	source io.Reader
	err    error  // what ended the source
	window []byte // read and not yet cleaned
	clean  []byte
	served int

	charset  charset
	declared charset
	settled  bool // false for as long as all is ASCII, which fits any guess
	doubt    error
}

// NewReader reads text in the named encoding, or guesses it if the name is empty. A byte-order
// mark outranks the name. It fails for an unknown name, or if nothing can be read.
func NewReader(r io.Reader, encoding string) (*Reader, error) {
	named, known := charsetNamed(encoding)
	if encoding != "" && !known {
		return nil, i18n.Err("tables.unknown_encoding", i18n.Str("Name", encoding), i18n.Str("Known", strings.Join(Encodings(), ", ")))
	}
	text := &Reader{source: r, window: make([]byte, 0, windowSize), charset: plainUTF8}
	text.fill()
	if len(text.window) == 0 && !errors.Is(text.err, io.EOF) {
		return nil, text.err
	}
	text.declared = declaredCharset(text.window)
	switch marked, ok := markedCharset(text.window); {
	case ok:
		text.settle(marked)
	case bytes.HasPrefix(text.window, utf8Mark):
		text.window = slices.Delete(text.window, 0, len(utf8Mark))
		text.declared = charset{}
		if named.codec != nil && !strings.HasPrefix(named.name, "utf-") {
			text.declared = named
		}
	case named.codec != nil:
		text.settle(named)
	case known:
		// "utf-8" is also the guess for a head in ASCII, and then promises nothing about the rest.
		text.settled = asciiLength(text.window) < len(text.window)
	}
	text.advance()
	return text, nil
}

// Encoding names the encoding, as in "utf-8", "utf-16" or "windows-1252". It is "utf-8" until
// the first byte beyond ASCII has been read, and may change then.
func (r *Reader) Encoding() string { return r.charset.name }

// Doubt is as in Decoded. Like Encoding, it is final only at the end of the text.
func (r *Reader) Doubt() error { return r.doubt }

func (r *Reader) Read(p []byte) (int, error) {
	for r.served == len(r.clean) {
		if r.err != nil && len(r.window) == 0 {
			return 0, r.err
		}
		r.advance()
	}
	n := copy(p, r.clean[r.served:])
	r.served += n
	return n, nil
}

func (r *Reader) fill() {
	for r.err == nil && len(r.window) < cap(r.window) {
		var n int
		n, r.err = r.source.Read(r.window[len(r.window):cap(r.window)])
		r.window = r.window[:len(r.window)+n]
	}
}

// advance cleans the next stretch of the source.
func (r *Reader) advance() {
	r.fill()
	if !r.settled {
		if ascii := asciiLength(r.window); r.err == nil && ascii > windowSize*7/8 {
			const word = 64 // the letters before the byte are evidence too
			r.take(ascii - word)
			return
		}
		var guess charset
		guess, r.doubt = guessCharset(r.window[:r.wholeLength()], r.declared)
		r.settle(guess)
		r.fill()
	}
	r.take(r.wholeLength())
}

func (r *Reader) take(length int) {
	r.clean, r.served = appendClean(r.clean[:0], r.window[:length]), 0
	r.window = r.window[:copy(r.window, r.window[length:])]
}

// wholeLength is the window's length without a character that its end cuts in two.
func (r *Reader) wholeLength() int {
	for at := len(r.window) - 1; r.err == nil && at >= max(0, len(r.window)-utf8.UTFMax); at-- {
		if utf8.RuneStart(r.window[at]) && !utf8.FullRune(r.window[at:]) {
			return at
		}
	}
	return len(r.window)
}

// settle fixes the encoding. From here on the window holds UTF-8.
func (r *Reader) settle(to charset) {
	r.charset, r.settled = to, true
	if to.codec == nil {
		return
	}
	if r.err != nil {
		r.source = ended{r.err}
	}
	r.source = transform.NewReader(io.MultiReader(bytes.NewReader(slices.Clone(r.window)), r.source), to.codec.NewDecoder())
	r.window, r.err = r.window[:0], nil
}

type ended struct{ err error }

func (e ended) Read([]byte) (int, error) { return 0, e.err }

func asciiLength(data []byte) int {
	for i, b := range data {
		if b >= utf8.RuneSelf {
			return i
		}
	}
	return len(data)
}
