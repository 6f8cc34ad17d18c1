package jsonrecords

import (
	"errors"
	"io"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// errDone ends a walk that has nothing more to say.
var errDone = errors.New("done")

// walker follows a path down to the records and yields them.
type walker struct {
	*cursor
	decoder *plaintext.Reader
	doubted bool
	yield   func(record.Record, error) bool
	number  int
}

// spot is what the walk knows about the value at the cursor.
type spot struct {
	path  string // what is left of it
	key   string // the one that the latest * stood for
	depth int
}

func (w *walker) run(path string) {
	rest := strings.TrimPrefix(path, topLevel)
	var err error
	for next := w.peek(); next != 0 && err == nil; next = w.peek() {
		switch next {
		case ',':
			w.advance(1)
		case '{', '[':
			err = w.walk(spot{path: rest})
		default:
			err = w.broken(w.misplaced(), spot{})
		}
	}
	switch {
	case errors.Is(err, errDone):
	case w.failed():
		w.yield(record.Record{}, w.err)
	case i18n.Is(err, "formats.cut_short"):
		w.yield(record.Record{}, record.Fault{Place: w.nextPlace(), Cause: err})
	case err != nil:
		w.yield(record.Record{}, err)
	case w.number == 0 && rest != "":
		w.yield(record.Record{}, record.Notice{Cause: i18n.Err("tables.json_nothing_at", i18n.Str("Path", path))})
	case w.number == 0:
		w.yield(record.Record{}, record.Notice{Cause: i18n.Err("formats.empty")})
	}
}

// failed reports whether the text has run out because the source could not be read.
func (w *walker) failed() bool { return w.text == "" && w.err != nil && w.err != io.EOF } //nolint:errorlint // only the bare value is a clean end

func (w *walker) nextPlace() record.Place {
	w.number++
	return record.Place{Number: w.number, Line: w.at.Line}
}

func (w *walker) walk(at spot) error {
	const maxDepth = 100
	inner := spot{at.path, at.key, at.depth + 1}
	switch next := w.peek(); {
	case next == 0:
		return w.misplaced()
	case at.depth > maxDepth:
		return i18n.Err("formats.too_deep", i18n.Int("Line", w.at.Line), i18n.Int("Column", w.at.Column))
	case next == '[' && (at.path != "" || at.depth == 0 || w.holdsContainers()):
		return w.each(']', func() error { return w.walk(inner) })
	case at.path == "":
		return w.record(at)
	case next == '{':
		return w.each('}', func() error { return w.member(inner) })
	}
	return w.skip()
}

// holdsContainers tells an array of records from one that is a row of values.
func (w *walker) holdsContainers() bool {
	const lookAhead = 4 << 10
	if len(w.text) < lookAhead {
		w.more()
	}
	inside := strings.TrimLeft(w.text[1:], " \t\r\n")
	return inside == "" || strings.IndexByte("{[]/", inside[0]) >= 0 || strings.HasPrefix(strings.TrimLeft(strings.TrimPrefix(inside, "null"), ", \t\r\n"), "{")
}

// each visits what is in the array or object at the cursor. It does not mind the commas.
func (w *walker) each(closer byte, visit func() error) error {
	for w.advance(1); ; {
		switch w.peek() {
		case closer:
			w.advance(1)
			return nil
		case ',':
			w.advance(1)
		case 0, ']', '}':
			return w.misplaced()
		default:
			if err := visit(); err != nil {
				return err
			}
		}
	}
}

func (w *walker) member(at spot) error {
	if w.peek() != '"' {
		return w.misplaced()
	}
	key, err := w.value()
	if err != nil {
		return err
	}
	if w.peek() != ':' {
		return w.misplaced()
	}
	w.advance(1)
	if rest, ok := cutStep(at.path, key.Text()); ok {
		return w.walk(spot{rest, at.key, at.depth})
	}
	if rest, ok := cutStep(at.path, anyKey); ok {
		return w.walk(spot{rest, plaintext.Line(key.Text()), at.depth})
	}
	return w.skip()
}

// cutStep takes a key off the front of a path. The key may have dots in it.
func cutStep(path, key string) (rest string, ok bool) {
	if path == key {
		return "", true
	}
	return strings.CutPrefix(path, key+".")
}

func (w *walker) skip() error {
	if !w.skipValue() {
		return w.misplaced()
	}
	return nil
}

func (w *walker) record(at spot) error {
	line := w.at.Line
	value, err := w.value()
	if err != nil {
		return w.broken(err, at)
	}
	fields := fieldsOf(value, at.key)
	if len(fields) == 0 {
		return nil
	}
	if doubt := w.decoder.Doubt(); doubt != nil && !w.doubted {
		if w.doubted = true; !w.yield(record.Record{}, record.Notice{Cause: doubt}) {
			return errDone
		}
	}
	w.number++
	if !w.yield(record.Record{Format: record.JSON, Place: record.Place{Number: w.number, Line: line}, ID: at.key, Fields: fields}, nil) {
		return errDone
	}
	return nil
}

// broken reports the record at the cursor as a fault, and moves on to the next.
func (w *walker) broken(cause error, at spot) error {
	if line, rest, _ := strings.Cut(w.text, "\n"); at.depth == 0 && strings.HasPrefix(rest, "{") && strings.HasPrefix(line, "{") {
		if _, _, err := jsontree.Prefix(line, w.at); err != nil {
			cause = err // in JSON Lines the fault is in this line, wherever parsing stopped
		}
	}
	fault := record.Fault{Place: w.nextPlace(), Cause: cause}
	goesOn := w.skipBroken(at.depth == 0)
	switch {
	case w.failed():
		return w.err
	case !w.yield(record.Record{}, fault):
		return errDone
	case goesOn:
		return nil
	case at.depth == 0, i18n.Is(cause, "formats.cut_short"):
		return errDone
	}
	return i18n.Err("tables.json_rest_lost", i18n.Int("Line", fault.Place.Line))
}
