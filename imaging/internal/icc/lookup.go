package icc

import "slices"

// stage is one step from a device's values, each 0 to 1, towards the connection space.
type stage func([]float64) []float64

// richBlack is the darkest mixture in practice: no press takes all four inks in full.
var richBlack = []float64{0.75, 0.68, 0.67, 0.9}

func inkTransform(p profile) Transform {
	convert := lookupTransform(p, 4, inkGridPoints, richBlack)
	if convert == nil {
		return nil
	}
	return func(row []byte) {
		convert(row)
		for i := 3; i < len(row); i += 4 {
			row[i] = 255
		}
	}
}

// lookupTransform uses the colorimetric table, and stretches the device's darkest colour to black.
func lookupTransform(p profile, inputs, points int, darkest []float64) Transform {
	table := p.tag("A2B1")
	if len(table) == 0 {
		table = p.tag("A2B0")
	}
	stages := readStages(table, inputs)
	if len(stages) == 0 || slices.ContainsFunc(stages, func(s stage) bool { return s == nil }) {
		return nil
	}
	connect := func(in []float64) xyz {
		values := slices.Clone(in)
		for _, step := range stages {
			values = step(values)
		}
		return decodeConnection(values, p.connectsByLab(), table.kind() == "mft2")
	}
	black := min(connect(darkest)[1], 0.18)
	return sampleGrid(inputs, points, func(in []float64) xyz {
		colour := connect(in)
		for i := range colour {
			colour[i] = (colour[i] - black*white[i]) / (1 - black)
		}
		return colour
	}).apply
}

func decodeConnection(v []float64, lab, legacy bool) xyz {
	if !lab {
		const scale = 65535.0 / 32768
		return xyz{v[0] * scale, v[1] * scale, v[2] * scale}
	}
	scale := 1.0
	if legacy {
		scale = 65535.0 / 65280
	}
	return labToXYZ(v[0]*scale*100, v[1]*scale*255-128, v[2]*scale*255-128)
}

// readStages gives nil in place of a stage that is broken.
func readStages(b block, inputs int) []stage {
	if len(b) < 52 || int(b[8]) != inputs || b[9] != 3 {
		return nil
	}
	switch b.kind() {
	case "mft1":
		return plainStages(b.from(48), slices.Repeat([]int{int(b[10])}, inputs), 1, 256, 256)
	case "mft2":
		return plainStages(b.from(52), slices.Repeat([]int{int(b[10])}, inputs), 2, b.u16(48), b.u16(50))
	case "mAB ":
		return flexibleStages(b, inputs)
	}
	return nil
}

func plainStages(b block, points []int, width, inputEntries, outputEntries int) []stage {
	tables := func(count, entries int) stage {
		curves := make([]curve, count)
		for i := range curves {
			curves[i], b = tabulated(b.fractions(entries, width)), b.from(entries*width)
		}
		return curveStage(curves)
	}
	before := tables(len(points), inputEntries)
	middle, length := cubeStage(b, points, width)
	b = b.from(length)
	return []stage{before, middle, tables(3, outputEntries)}
}

func flexibleStages(b block, inputs int) []stage {
	curvesAt := func(offset, count int) stage {
		curves := make([]curve, count)
		for i := range curves {
			var length int
			curves[i], length = readCurve(b.from(offset))
			offset += (length + 3) &^ 3
		}
		return curveStage(curves)
	}
	var stages []stage
	if cube := b.from(b.u32(24)); b.u32(24) != 0 && len(cube) > 20 {
		points := make([]int, inputs)
		for i := range points {
			points[i] = int(cube[i])
		}
		middle, _ := cubeStage(cube[20:], points, int(cube[16]))
		stages = append(stages, curvesAt(b.u32(28), inputs), middle)
	} else if inputs != 3 {
		return nil
	}
	if b.u32(16) != 0 {
		stages = append(stages, curvesAt(b.u32(20), 3), matrixStage(b.from(b.u32(16))))
	}
	return append(stages, curvesAt(b.u32(12), 3))
}

func curveStage(curves []curve) stage {
	if slices.ContainsFunc(curves, func(c curve) bool { return c == nil }) {
		return nil
	}
	return func(values []float64) []float64 {
		for i, c := range curves {
			values[i] = c(values[i])
		}
		return values
	}
}

func matrixStage(b block) stage {
	return func(in []float64) []float64 {
		out := make([]float64, 3)
		for i := range out {
			out[i] = b.fixed(12*i)*in[0] + b.fixed(12*i+4)*in[1] + b.fixed(12*i+8)*in[2] + b.fixed(36+4*i)
		}
		return out
	}
}

// cubeStage interpolates linearly along every axis of a table, and also gives its length in bytes.
func cubeStage(b block, points []int, width int) (stage, int) {
	count := 3
	for _, n := range points {
		count *= n
	}
	table := b.fractions(count, width)
	if table == nil || slices.Min(points) < 2 {
		return nil, 0
	}
	return func(in []float64) []float64 {
		out := make([]float64, 3)
		for corner := range 1 << len(points) {
			index, weight := 0, 1.0
			for axis, n := range points {
				position := unit(in[axis]) * float64(n-1)
				cell := min(int(position), n-2)
				if share := position - float64(cell); corner>>axis&1 == 1 {
					cell, weight = cell+1, weight*share
				} else {
					weight *= 1 - share
				}
				index = index*n + cell
			}
			for i := range out {
				out[i] += weight * table[3*index+i]
			}
		}
		return out
	}, count * width
}
