package widgets

import (
	"cmp"
	"context"
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/memcache"
)

const (
	thumbnailBytes   = 32 << 20
	thumbnailsAtOnce = 3
)

// Picture is how to get a small image. The zero value is no picture.
type Picture struct {
	Key  string // the same for the same pixels
	Load func(context.Context) (*image.RGBA, error)
}

type thumbnailKey struct {
	picture string
	box     image.Point
}

// Thumbnails loads small images for all of a window's lists: a few at a time, in the order asked for.
type Thumbnails struct {
	host  *Host
	start func(func())
	cache *memcache.Cache[thumbnailKey]

	// These belong to the UI thread.
	waiting []thumbnailLoad
	running int
}

type thumbnailLoad struct {
	ctx     context.Context
	picture Picture
	key     thumbnailKey
	done    func(*image.RGBA)
}

// NewThumbnails makes a loader, which runs its work through start.
func NewThumbnails(host *Host, start func(func())) *Thumbnails {
	return &Thumbnails{host: host, start: start, cache: memcache.New[thumbnailKey](thumbnailBytes)}
}

// advance starts waiting loads while there is room for them.
func (t *Thumbnails) advance() {
	t.waiting = slices.DeleteFunc(t.waiting, func(l thumbnailLoad) bool { return l.ctx.Err() != nil })
	for ; t.running < thumbnailsAtOnce && len(t.waiting) > 0; t.running++ {
		next := t.waiting[0]
		t.waiting = t.waiting[1:]
		t.start(func() {
			var img *image.RGBA
			defer func() { t.host.Post(func() { t.finish(next, img) }) }()
			img, _ = t.load(next.ctx, next.picture, next.key) // the reader says why a picture fails
		})
	}
}

func (t *Thumbnails) finish(l thumbnailLoad, img *image.RGBA) {
	if l.ctx.Err() == nil {
		l.done(img)
	}
	t.running--
	t.advance()
}

func (t *Thumbnails) load(ctx context.Context, p Picture, key thumbnailKey) (*image.RGBA, error) {
	img, err := p.Load(ctx)
	if err != nil {
		return nil, err
	}
	// The graphics card scales without care, so the image gets the size that it is shown at.
	img = imaging.Resize(img, imaging.Fit(img.Rect.Size(), key.box))
	t.cache.Put(key, img)
	return img, nil
}

// Thumbnail shows a picture within a box, or an icon while there is none.
type Thumbnail struct {
	widget.BaseWidget
	// Anchor is where in the box a smaller picture lies: 0 is left or top, 1 right or bottom.
	Anchor fyne.Position

	loader  *Thumbnails
	box     fyne.Size
	key     thumbnailKey
	failed  bool
	cancel  context.CancelFunc
	image   *canvas.Image
	surface *canvas.Rectangle
	icon    *Icon
}

// New makes a thumbnail with a box of this size.
func (t *Thumbnails) New(box fyne.Size) *Thumbnail {
	w := &Thumbnail{
		Anchor: fyne.NewPos(0.5, 0.5), loader: t, box: box, cancel: func() {}, image: &canvas.Image{ScaleMode: canvas.ImageScaleFastest},
		surface: Fill(theme.ColorNameHover, 2), icon: NewIcon("", theme.ColorNameDisabled, min(box.Height/3, 32)),
	}
	w.surface.StrokeColor, w.surface.StrokeWidth = theme.Color(theme.ColorNamePressed), 1
	w.ExtendBaseWidget(w)
	return w
}

// Set shows a picture, and cancels the loading of the one before. Without one,
// or if it cannot be had, it shows the icon.
func (w *Thumbnail) Set(p Picture, icon icons.Name) {
	scale := w.loader.host.PixelsPerUnit()
	key := thumbnailKey{p.Key, image.Pt(int(w.box.Width*scale), int(w.box.Height*scale))}
	if key == w.key && p.Load != nil && !w.failed {
		return
	}
	w.cancel()
	w.key, w.failed = key, false
	if p.Load == nil {
		w.show(nil, icon)
		return
	}
	cached := w.loader.cache.Get(key)
	if w.show(cached, ""); cached != nil {
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	w.cancel = cancel
	w.loader.waiting = append(w.loader.waiting, thumbnailLoad{ctx, p, key, func(img *image.RGBA) {
		w.failed = img == nil
		w.show(img, cmp.Or(icon, icons.Missing))
	}})
	w.loader.advance()
}

func (w *Thumbnail) show(img *image.RGBA, otherwise icons.Name) {
	w.image.Image = nil
	if img != nil {
		w.image.Image, otherwise = img, ""
	}
	w.icon.Set(otherwise, theme.ColorNameDisabled)
	w.arrange(w.Size())
	w.image.Refresh()
}

func (w *Thumbnail) arrange(size fyne.Size) {
	shape := fyne.NewSize(0.72, 1)
	if w.image.Image != nil {
		shape = fyne.NewSize(float32(w.image.Image.Bounds().Dx()), float32(w.image.Image.Bounds().Dy()))
	}
	scale := min(w.box.Width/shape.Width, w.box.Height/shape.Height)
	width, height := shape.Width*scale, shape.Height*scale
	x, y := (size.Width-width)*w.Anchor.X, (size.Height-height)*w.Anchor.Y
	Put(w.surface, x-1, y-1, width+2, height+2)
	Put(w.image, x, y, width, height)
	Put(w.icon, x, y, width, height)
}

// Refresh does nothing: it would send the picture to the graphics card again.
func (w *Thumbnail) Refresh() {}

// CreateRenderer implements fyne.Widget.
func (w *Thumbnail) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) { w.arrange(size) },
		Least:   func([]fyne.CanvasObject) fyne.Size { return w.box },
	}, w.surface, w.image, w.icon))
}
