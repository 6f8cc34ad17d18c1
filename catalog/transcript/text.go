// Package transcript holds what is written on pages, line by line.
package transcript

import "image"

// Text is the transcription of one page.
type Text struct {
	Lines []Line `json:"lines"` // in reading order
	Lang  string `json:"lang,omitempty"`
	// Size is the extent of the coordinates of its boxes, which need not be the picture's. Zero if unknown.
	Size image.Point `json:"size,omitzero"`
}

// Line is one written line. Its text is in logical order, also where it runs from right to left.
type Line struct {
	Text    string          `json:"text"`
	Box     image.Rectangle `json:"box,omitzero"` // empty if its place is unknown
	Outline []image.Point   `json:"outline,omitempty"`
	Words   []Word          `json:"words,omitempty"` // where the source places them one by one
	Opens   bool            `json:"opens,omitempty"` // a block, such as a column or a gloss
}

// Word is a stretch of a line's text, in bytes, with its place.
type Word struct {
	Start int             `json:"start"`
	End   int             `json:"end"`
	Box   image.Rectangle `json:"box"`
}
