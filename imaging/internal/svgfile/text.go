package svgfile

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// emSize is the size at which glyphs are loaded before they are scaled.
const emSize = fixed.Int26_6(1024 << 6)

var (
	typeface    = sync.OnceValues(func() (*sfnt.Font, error) { return sfnt.Parse(goregular.TTF) })
	whiteSpace  = regexp.MustCompile(`\s+`)
	anchorShift = map[string]float64{"middle": 0.5, "end": 1}
)

// run is text in one style.
type run struct {
	scope   scope
	at      point
	outline string
}

// typesetter sets all text in one typeface, a line at a time.
type typesetter struct {
	renderer  *renderer
	face      *sfnt.Font
	buffer    sfnt.Buffer
	pen       point
	line      []run
	wantSpace bool
}

func (r *renderer) drawText(s scope) error {
	face, err := typeface()
	if err != nil {
		return err
	}
	t := typesetter{renderer: r, face: face}
	t.set(s)
	t.drawLine()
	return nil
}

func (t *typesetter) set(s scope) {
	if s.element.values["x"] != "" {
		t.drawLine()
		t.pen.x = s.horizontal("x")
	}
	if s.element.values["y"] != "" {
		t.pen.y = s.vertical("y")
	}
	t.pen = point{t.pen.x + s.horizontal("dx"), t.pen.y + s.vertical("dy")}
	for _, child := range s.element.children {
		switch child.name {
		case "":
			t.addRun(s, whiteSpace.ReplaceAllString(child.text, " "))
		case "tspan":
			t.set(s.enter(child))
		}
	}
}

// addRun holds a space back until a letter follows, so that a line has none at either end.
func (t *typesetter) addRun(s scope, text string) {
	scale := length(s.inherited("font-size", "16"), 16) / float64(emSize)
	var outline strings.Builder
	x := 0.0
	for _, letter := range text {
		if letter == ' ' {
			t.wantSpace = len(t.line) > 0 || x > 0
			continue
		}
		if t.wantSpace {
			x, t.wantSpace = x+t.addGlyph(&outline, ' ', x, scale), false
		}
		x += t.addGlyph(&outline, letter, x, scale)
	}
	if x > 0 {
		t.line = append(t.line, run{s, t.pen, outline.String()})
		t.pen.x += x
	}
}

// addGlyph gives the advance. A letter that the typeface lacks becomes its empty box.
func (t *typesetter) addGlyph(outline *strings.Builder, letter rune, x, scale float64) float64 {
	glyph, _ := t.face.GlyphIndex(&t.buffer, letter)
	advance, _ := t.face.GlyphAdvance(&t.buffer, glyph, emSize, font.HintingNone)
	segments, _ := t.face.LoadGlyph(&t.buffer, glyph, emSize, nil)
	for _, segment := range segments {
		outline.WriteByte("MLQC"[segment.Op])
		for _, p := range segment.Args[:max(segment.Op, 1)] {
			fmt.Fprintf(outline, "%g %g ", x+float64(p.X)*scale, float64(p.Y)*scale)
		}
	}
	return float64(advance) * scale
}

func (t *typesetter) drawLine() {
	for _, r := range t.line {
		first := t.line[0]
		shift := (t.pen.x - first.at.x) * anchorShift[first.scope.inherited("text-anchor", "")]
		r.scope.matrix = r.scope.matrix.Translate(r.at.x-shift, r.at.y)
		t.renderer.drawShape(r.outline, r.scope)
	}
	t.line, t.wantSpace = nil, false
}
