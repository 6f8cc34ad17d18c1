package transcripts

import (
	"encoding/json"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/transcript/written"
	"github.com/deerdesk/deerdesk/i18n"
)

// layout is a text without its letters. Bare numbers take a third of the room that named ones would.
type layout struct {
	Lang  string  `json:"lang,omitempty"`
	Size  [2]int  `json:"size,omitzero"`
	Lines []place `json:"lines"`
}

type place struct {
	Box     corners  `json:"box,omitzero"`
	Outline [][2]int `json:"outline,omitempty"`
	Words   [][6]int `json:"words,omitempty"` // start, end and corners
	Opens   bool     `json:"opens,omitempty"`
}

type corners [4]int

func (c corners) rectangle() image.Rectangle { return image.Rect(c[0], c[1], c[2], c[3]) }

// NewEntry makes a text ready for its row.
func NewEntry(t written.Text, state State) Entry {
	if len(t.Lines) == 0 {
		return Entry{State: state}
	}
	l := layout{t.Lang, [2]int{t.Size.X, t.Size.Y}, make([]place, len(t.Lines))}
	lines := make([]string, len(t.Lines))
	for i, line := range t.Lines {
		p := place{Box: corners{line.Box.Min.X, line.Box.Min.Y, line.Box.Max.X, line.Box.Max.Y}, Opens: line.Opens}
		for _, point := range line.Outline {
			p.Outline = append(p.Outline, [2]int{point.X, point.Y})
		}
		for _, w := range line.Words {
			p.Words = append(p.Words, [6]int{w.Start, w.End, w.Box.Min.X, w.Box.Min.Y, w.Box.Max.X, w.Box.Max.Y})
		}
		l.Lines[i], lines[i] = p, strings.ReplaceAll(line.Text, "\n", " ")
	}
	encoded, _ := json.Marshal(l) // plain data cannot fail
	return Entry{state, strings.Join(lines, "\n"), string(encoded)}
}

func (e Entry) decode() (written.Text, error) {
	if e.Lines == "" {
		return written.Text{}, nil
	}
	var l layout
	if err := json.Unmarshal([]byte(e.Layout), &l); err != nil {
		return written.Text{}, i18n.Wrap(err, "catalog.damaged")
	}
	t := written.Text{Lang: l.Lang, Size: image.Pt(l.Size[0], l.Size[1])}
	for i, text := range strings.Split(e.Lines, "\n") {
		var p place
		if i < len(l.Lines) {
			p = l.Lines[i]
		}
		line := written.Line{Text: text, Box: p.Box.rectangle(), Opens: p.Opens}
		for _, point := range p.Outline {
			line.Outline = append(line.Outline, image.Pt(point[0], point[1]))
		}
		for _, w := range slices.DeleteFunc(p.Words, func(w [6]int) bool { return w[0] < 0 || w[0] > w[1] || w[1] > len(text) }) {
			line.Words = append(line.Words, written.Word{Start: w[0], End: w[1], Box: corners(w[2:]).rectangle()})
		}
		t.Lines = append(t.Lines, line)
	}
	return t, nil
}
