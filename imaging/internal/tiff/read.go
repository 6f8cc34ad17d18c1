package tiff

import (
	"context"
	"fmt"
	"image"
	"io"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/icc"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Read decodes the upright rectangle r, touching only the strips or tiles that it meets.
func (m *Image) Read(ctx context.Context, in *io.SectionReader, r image.Rectangle) (*image.RGBA, error) {
	if !r.In(image.Rectangle{Max: m.Size()}) {
		return nil, fmt.Errorf("%v lies outside a TIFF of %v", r, m.Size())
	}
	if err := raster.CheckSize(r.Size()); err != nil {
		return nil, err
	}
	area := m.orientation.Stored(r, m.size)
	job := reading{Image: m, in: in, out: image.NewRGBA(area), transform: m.transform(in)}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0), 4))
	for row := area.Min.Y / m.chunk.Y; row*m.chunk.Y < area.Max.Y; row++ {
		for column := area.Min.X / m.chunk.X; column*m.chunk.X < area.Max.X; column++ {
			group.Go(func() (err error) {
				defer fault.Recover(&err)
				return job.readChunk(ctx, column, row)
			})
		}
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	job.out.Rect = image.Rectangle{Max: area.Size()}
	return m.orientation.Apply(job.out), nil
}

// transform reads the profile on first use, and again after a failure of the disk.
func (m *Image) transform(in *io.SectionReader) icc.Transform {
	m.colours.Lock()
	defer m.colours.Unlock()
	if !m.colours.known {
		f, _ := openFile(in)
		d := directory{file: f, fields: map[tag]field{tagProfile: m.colours.profile}}
		m.colours.toSRGB = m.colours.transform(d.bytes(tagProfile))
		m.colours.known = f.err == nil
	}
	return m.colours.toSRGB
}

// reading is one call of Read.
type reading struct {
	*Image
	in        *io.SectionReader
	out       *image.RGBA // in stored coordinates
	transform icc.Transform
}

// readChunk streams row by row, so that even one huge strip needs no second copy in memory.
func (r reading) readChunk(ctx context.Context, column, row int) error {
	origin, grid := image.Pt(column*r.chunk.X, row*r.chunk.Y), r.grid()
	wanted := image.Rectangle{Min: origin, Max: origin.Add(r.chunk)}.Intersect(r.out.Rect)
	planes := make([]io.Reader, r.samples.planes())
	for plane := range planes {
		index := (plane*grid.Y+row)*grid.X + column
		if r.oldJPEG == nil && r.offsets[index] == 0 {
			return nil
		}
		var err error
		if planes[plane], err = r.openChunk(r.in, index, wanted.Min.Y-origin.Y); err != nil {
			return err
		}
	}
	raw := make([]byte, r.samples.rowBytes(r.chunk.X))
	pixels := make([]byte, wanted.Dx()*r.samples.count)
	for y := wanted.Min.Y; y < wanted.Max.Y; y++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := r.readRow(pixels, raw, planes, wanted.Min.X-origin.X); err != nil {
			return err
		}
		r.paint(r.out.Pix[r.out.PixOffset(wanted.Min.X, y):][:4*wanted.Dx()], pixels, r.transform)
	}
	return nil
}

// readRow fills pixels with the next row's, from the column left on.
func (r reading) readRow(pixels, raw []byte, planes []io.Reader, left int) error {
	narrowed := pixels
	if len(planes) > 1 {
		narrowed = make([]byte, len(pixels)/len(planes))
	}
	for plane, stream := range planes {
		if _, err := io.ReadFull(stream, raw); err != nil {
			return brokenChunk(err)
		}
		r.samples.unpredict(raw)
		r.samples.narrow(narrowed, raw, left*r.samples.perChunk())
		if len(planes) > 1 {
			for x, sample := range narrowed {
				pixels[x*len(planes)+plane] = sample
			}
		}
	}
	return nil
}

// brokenChunk calls even an early end damage, since the chunk is known to lie within the file.
func brokenChunk(err error) error { return fault.Damaged.New("broken TIFF pixels: " + err.Error()) }
