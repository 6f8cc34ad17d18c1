package facsimile

import (
	"cmp"
	"image"
	"slices"
)

// Pages are A4, and measured in points.
const (
	shortSide, longSide = 595.0, 842.0
	pictureMargin       = 28.0
	textMargin          = 72.0
	labelSize           = 11.0
	creditSize          = 7.0
	// maxCaptionLines keeps a long credit from crowding the picture out.
	maxCaptionLines = 4
)

// Page is one side of a leaf.
type Page struct {
	Label  string // for the reader's program, and printed under the picture
	Credit string
	// Image may be nil. An empty frame with the Notice then stands in its place.
	Image  *image.RGBA
	Notice string
}

// Add writes a page. One with a broad picture lies on its side.
func (w *Writer) Add(p Page) error {
	s := sheet{Writer: w, width: shortSide, height: longSide}
	pictured := p.Image != nil && !p.Image.Rect.Empty()
	if pictured && 5*p.Image.Rect.Dx() > 6*p.Image.Rect.Dy() {
		s.width, s.height = longSide, shortSide
	}
	room := box{pictureMargin, pictureMargin, s.width - 2*pictureMargin, s.height - 2*pictureMargin}
	label, labelErr := set(p.Label, labelSize, room.width)
	credit, creditErr := set(p.Credit, creditSize, room.width)
	notice, noticeErr := set(p.Notice, labelSize, s.width-2*textMargin)
	if err := cmp.Or(labelErr, creditErr, noticeErr); err != nil {
		return err
	}
	under := slices.Concat(label[:min(len(label), maxCaptionLines)], credit[:min(len(credit), maxCaptionLines)])
	room.height -= heightOf(under) + labelSize/2
	if pictured {
		size := p.Image.Rect.Size()
		scale := min(room.width/float64(size.X), room.height/float64(size.Y))
		width, height := scale*float64(size.X), scale*float64(size.Y)
		if err := s.picture(p.Image, box{(s.width - width) / 2, room.y + (room.height-height)/2, width, height}); err != nil {
			return err
		}
	} else {
		s.frame(room)
		s.centred(notice, room.y+(room.height-heightOf(notice))/2)
	}
	s.centred(under, s.height-pictureMargin-heightOf(under))
	return s.end(p.Label)
}

// Style is the part that a paragraph plays.
type Style int

// The styles.
const (
	Body Style = iota
	Heading
	Title
)

func (s Style) measures() (size, spaceAbove float64) {
	switch s {
	case Title:
		return 22, 40
	case Heading:
		return 13, 22
	default:
		return 10.5, 5
	}
}

// Paragraph is text, in which a line break is kept.
type Paragraph struct {
	Style Style
	Text  string
}

// AddText writes paragraphs on as many pages as they take, which all get the label.
func (w *Writer) AddText(label string, paragraphs []Paragraph) error {
	s, y := &sheet{Writer: w, width: shortSide, height: longSide}, textMargin
	for _, p := range paragraphs {
		size, space := p.Style.measures()
		lines, err := set(p.Text, size, shortSide-2*textMargin)
		if err != nil {
			return err
		}
		bottom := longSide - textMargin
		if p.Style != Body { // it stays with what follows
			bottom -= 2 * size
		}
		for _, l := range lines {
			if y, space = y+space, 0; y+l.height() > bottom {
				if err := s.end(label); err != nil {
					return err
				}
				s, y = &sheet{Writer: w, width: shortSide, height: longSide}, textMargin
			}
			s.line(l, textMargin+l.indent(), y)
			y += l.height()
		}
	}
	return s.end(label)
}
