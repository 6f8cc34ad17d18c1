package icc

const (
	colourGridPoints = 33
	inkGridPoints    = 17
)

// grid is a slow conversion sampled in advance, in linear light.
type grid struct {
	inputs, points int
	nodes          [][3]int32
}

func sampleGrid(inputs, points int, convert func([]float64) xyz) *grid {
	count := 1
	for range inputs {
		count *= points
	}
	g := &grid{inputs, points, make([][3]int32, count)}
	in := make([]float64, inputs)
	for node := range g.nodes {
		for axis, rest := 0, node; axis < inputs; axis, rest = axis+1, rest/points {
			in[axis] = float64(rest%points) / float64(points-1)
		}
		for i, v := range convert(in).linearRGB() {
			g.nodes[node][i] = int32(fixedLinear(v))
		}
	}
	return g
}

// apply interpolates within a simplex: from the cell's first corner it steps along each axis,
// in the order of how far into the cell the pixel lies.
func (g *grid) apply(row []byte) {
	type step struct{ share, stride int }
	encode := srgbEncoding()
	for ; len(row) >= 4; row = row[4:] {
		var steps [5]step
		node := 0
		for axis, stride := 0, 1; axis < g.inputs; axis, stride = axis+1, stride*g.points {
			position := int(row[axis]) * (g.points - 1)
			cell := min(position/255, g.points-2)
			node += cell * stride
			next, i := step{position - 255*cell, stride}, axis
			for ; i > 0 && steps[i-1].share < next.share; i-- {
				steps[i] = steps[i-1]
			}
			steps[i] = next
		}
		var red, green, blue int64
		previous := 255
		for _, next := range steps[:g.inputs+1] {
			weight, corner := int64(previous-next.share), &g.nodes[node]
			red, green, blue = red+weight*int64(corner[0]), green+weight*int64(corner[1]), blue+weight*int64(corner[2])
			previous, node = next.share, node+next.stride
		}
		row[0], row[1], row[2] = encode.of(red/255), encode.of(green/255), encode.of(blue/255)
	}
}
