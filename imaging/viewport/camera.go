package viewport

import "image"

// Camera maps the plane on which pages lie to a screen.
type Camera struct {
	Size     image.Point // of the screen, in device pixels
	Centre   Vec         // the point of the plane in the middle of the screen
	Zoom     float64     // screen pixels per unit of the plane
	Turns    int         // quarter turns clockwise, 0 to 3
	Mirrored bool        // left for right, as seen on the screen
}

// orient turns and mirrors a displacement as the screen shows it.
func (c Camera) orient(v Vec) Vec {
	for range c.Turns {
		v = Vec{-v.Y, v.X}
	}
	if c.Mirrored {
		v.X = -v.X
	}
	return v
}

func (c Camera) unorient(v Vec) Vec {
	if c.Mirrored {
		v.X = -v.X
	}
	for range c.Turns {
		v = Vec{v.Y, -v.X}
	}
	return v
}

// upright is the same view, neither turned nor mirrored.
func (c Camera) upright() Camera {
	if c.Turns%2 == 1 {
		c.Size.X, c.Size.Y = c.Size.Y, c.Size.X
	}
	c.Turns, c.Mirrored = 0, false
	return c
}

// ToScreen is where a point of the plane shows.
func (c Camera) ToScreen(p Vec) Vec {
	return c.orient(p.Sub(c.Centre).Mul(c.Zoom)).Add(VecOf(c.Size).Mul(0.5))
}

// ToPlane undoes ToScreen.
func (c Camera) ToPlane(p Vec) Vec {
	return c.unorient(p.Sub(VecOf(c.Size).Mul(0.5))).Mul(1 / c.Zoom).Add(c.Centre)
}

// OnScreen is where a rectangle of the plane shows.
func (c Camera) OnScreen(r Rect) Rect { return Span(c.ToScreen(r.Min), c.ToScreen(r.Max)) }

// Fit shows all of r, as large as a margin in screen pixels allows.
func (c Camera) Fit(r Rect, margin float64) Camera {
	room := VecOf(c.upright().Size)
	c.Centre = r.Centre()
	c.Zoom = min(max(room.X-2*margin, 1)/r.Size().X, max(room.Y-2*margin, 1)/r.Size().Y)
	return c
}

// ZoomAt sets the zoom, and leaves what is at a point of the screen where it is.
func (c Camera) ZoomAt(p Vec, zoom float64) Camera {
	fixed := c.ToPlane(p)
	c.Zoom = zoom
	c.Centre = c.Centre.Add(fixed.Sub(c.ToPlane(p)))
	return c
}

// Pan moves the picture by screen pixels.
func (c Camera) Pan(by Vec) Camera {
	c.Centre = c.Centre.Sub(c.unorient(by).Mul(1 / c.Zoom))
	return c
}

// Within keeps the middle of the screen over r, so that the pages cannot be lost from sight.
func (c Camera) Within(r Rect) Camera {
	c.Centre = Vec{min(max(c.Centre.X, r.Min.X), r.Max.X), min(max(c.Centre.Y, r.Min.Y), r.Max.Y)}
	return c
}

// Filled moves the camera as little as it takes to show no more of what lies round r than it must.
func (c Camera) Filled(r Rect) Camera {
	spare := r.Size().Sub(VecOf(c.upright().Size).Mul(1 / c.Zoom)).Mul(0.5)
	spare = Vec{max(spare.X, 0), max(spare.Y, 0)}
	return c.Within(Rect{r.Centre().Sub(spare), r.Centre().Add(spare)})
}

// Turn adds quarter turns, clockwise as seen.
func (c Camera) Turn(quarters int) Camera {
	if c.Mirrored {
		quarters = -quarters
	}
	c.Turns = ((c.Turns+quarters)%4 + 4) % 4
	return c
}
