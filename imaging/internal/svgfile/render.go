package svgfile

import (
	"context"
	"encoding/base64"
	"image"
	"strings"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
)

type renderer struct {
	*document
	canvas   *image.RGBA
	embedded Embedded
	scanner  scanner
	visited  int // elements that use each other can multiply without end
}

func (r *renderer) drawChildren(ctx context.Context, e *element, s scope) error {
	for _, child := range e.children {
		if err := r.draw(ctx, child, s); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (r *renderer) draw(ctx context.Context, e *element, outer scope) error {
	if r.visited++; r.visited > 2*maxElements || outer.depth > 2*maxDepth {
		return fault.TooLarge.New("an SVG that repeats its parts too often")
	}
	if err := ctx.Err(); err != nil || e.values["display"] == "none" {
		return err
	}
	s := outer.enter(e)
	switch e.name {
	case "g", "a":
		return r.drawChildren(ctx, e, s)
	case "svg":
		return r.drawChildren(ctx, e, s.fit(e, s.frame(s.viewport)))
	case "switch":
		for _, child := range e.children {
			if child.name != "foreignObject" && child.values["systemLanguage"] == "" {
				return r.draw(ctx, child, s)
			}
		}
	case "use":
		return r.drawUse(ctx, s)
	case "image":
		return r.drawImage(ctx, s)
	case "text":
		return r.drawText(s)
	default:
		r.drawShape(outline(s), s)
	}
	return nil
}

func (r *renderer) drawUse(ctx context.Context, s scope) error {
	used, frame := r.referent(s.element.values["href"]), s.frame(s.viewport)
	for at := &s; at != nil; at = at.parent {
		if at.element == used { // also true, at the top, of a reference to nothing
			return nil
		}
	}
	if used.name == "symbol" {
		return r.drawChildren(ctx, used, s.enter(used).fit(used, frame))
	}
	s.matrix = s.matrix.Translate(frame.x, frame.y)
	return r.draw(ctx, used, s)
}

// drawImage draws a picture that the document holds, and passes over one that it only names.
func (r *renderer) drawImage(ctx context.Context, s scope) error {
	kind, encoded, _ := strings.Cut(s.element.values["href"], ";base64,")
	if !strings.HasPrefix(kind, "data:") || strings.Contains(kind, "svg") {
		return nil
	}
	data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(encoded), ""), "="))
	if err != nil {
		return err
	}
	img, err := r.embedded(ctx, data)
	if err != nil {
		return err
	}
	if s.opacity < 1 {
		for i, v := range img.Pix {
			img.Pix[i] = uint8(float64(v) * s.opacity)
		}
	}
	content := box{width: float64(img.Rect.Dx()), height: float64(img.Rect.Dy())}
	m := s.matrix.Mult(placed(content, s.frame(content), s.element.values["preserveAspectRatio"]))
	scaler := draw.Transformer(draw.ApproxBiLinear)
	if magnification(m) < 0.5 {
		scaler = draw.BiLinear
	}
	if magnification(m) > 1e-3 {
		scaler.Transform(r.canvas, f64.Aff3{m.A, m.C, m.E, m.B, m.D, m.F}, img, img.Rect, draw.Over, nil)
	}
	return nil
}
