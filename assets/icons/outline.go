package icons

import (
	"bytes"
	"fmt"
	"image"
	"strings"

	"github.com/srwiley/oksvg"
	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"
)

const (
	grid = 24
	// enlargement keeps curves smooth: rasterx flattens them to the pixel.
	enlargement = 16
)

// outline returns path data that, filled, covers what the drawing paints.
// oksvg takes a stroke's width in device pixels whatever the scale, so a
// stroked icon would turn spidery when large or on a dense screen.
func outline(drawing []byte) (string, error) {
	icon, err := oksvg.ReadReplacingCurrentColor(bytes.NewReader(drawing), "#000000", oksvg.StrictErrorMode)
	if err != nil {
		return "", err
	}
	const size = grid * enlargement
	icon.SetTarget(0, 0, size, size)
	for i := range icon.SVGPaths {
		icon.SVGPaths[i].LineWidth *= enlargement
	}
	nowhere := image.NewRGBA(image.Rectangle{})
	edges := &tracer{
		Scanner: rasterx.NewScannerGV(0, 0, nowhere, nowhere.Rect),
		onward:  map[fixed.Point26_6][]fixed.Point26_6{},
	}
	icon.Draw(rasterx.NewDasher(size, size, edges), 1)
	return edges.loops(), nil
}

// tracer is a rasterx.Scanner that collects edges and paints nothing.
type tracer struct {
	rasterx.Scanner
	pen    fixed.Point26_6
	starts []fixed.Point26_6
	onward map[fixed.Point26_6][]fixed.Point26_6
}

func (t *tracer) SetBounds(int, int) {}

func (t *tracer) Draw() {}

func (t *tracer) Start(p fixed.Point26_6) { t.pen = p }

func (t *tracer) Line(p fixed.Point26_6) {
	if p != t.pen {
		t.starts = append(t.starts, t.pen)
		t.onward[t.pen] = append(t.onward[t.pen], p)
	}
	t.pen = p
}

// loops joins the edges, which arrive in no useful order, end to end.
func (t *tracer) loops() string {
	const unit = 64 * enlargement
	var data strings.Builder
	for _, p := range t.starts {
		if len(t.onward[p]) == 0 {
			continue
		}
		for command := 'M'; len(t.onward[p]) > 0; command = 'L' {
			fmt.Fprintf(&data, "%c%.2f %.2f", command, float64(p.X)/unit, float64(p.Y)/unit)
			next := t.onward[p]
			t.onward[p] = next[1:]
			p = next[0]
		}
		data.WriteByte('Z')
	}
	return data.String()
}
