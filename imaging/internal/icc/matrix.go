package icc

func rgbTransform(p profile) Transform {
	transform := matrixTransform(p)
	if transform == nil {
		transform = lookupTransform(p, 3, colourGridPoints, []float64{0, 0, 0})
	}
	if transform == nil || changesNothing(transform) {
		return nil
	}
	return transform
}

func matrixTransform(p profile) Transform {
	// light[channel][value] is what that channel adds to linear red, green and blue, with
	// spare bits so that rounding three terms does not tint the shadows.
	const spare = 8
	var light [3][256][3]int32
	for channel, name := range []string{"r", "g", "b"} {
		tone, _ := readCurve(p.tag(name + "TRC"))
		primary := p.tag(name + "XYZ")
		if tone == nil || primary.kind() != "XYZ " {
			return nil
		}
		rgb := xyz{primary.fixed(8), primary.fixed(12), primary.fixed(16)}.linearRGB()
		for value := range 256 {
			intensity := tone(float64(value)/255) * (1 << spare)
			for i := range rgb {
				light[channel][value][i] = int32(fixedLinear(rgb[i] * intensity))
			}
		}
	}
	encode := srgbEncoding()
	return func(row []byte) {
		for ; len(row) >= 4; row = row[4:] {
			r, g, b := &light[0][row[0]], &light[1][row[1]], &light[2][row[2]]
			row[0] = encode.of(int64(r[0]+g[0]+b[0]) >> spare)
			row[1] = encode.of(int64(r[1]+g[1]+b[1]) >> spare)
			row[2] = encode.of(int64(r[2]+g[2]+b[2]) >> spare)
		}
	}
}

func grayTransform(p profile) Transform {
	tone, _ := readCurve(p.tag("kTRC"))
	if tone == nil {
		return nil
	}
	var table [256]uint8
	for value := range table {
		luminance := tone(float64(value) / 255)
		if p.connectsByLab() {
			luminance = labToXYZ(luminance*100, 0, 0)[1]
		}
		table[value] = srgbEncoding().of(fixedLinear(luminance))
	}
	return func(row []byte) {
		for ; len(row) >= 4; row = row[4:] {
			gray := table[row[0]]
			row[0], row[1], row[2] = gray, gray, gray
		}
	}
}

// changesNothing recognises the many editions of sRGB, which differ in their rounding.
func changesNothing(transform Transform) bool {
	const tolerance = 2
	steps := []byte{0, 16, 64, 128, 192, 255}
	for _, r := range steps {
		for _, g := range steps {
			for _, b := range steps {
				pixel := []byte{r, g, b, 255}
				transform(pixel)
				for i, want := range []byte{r, g, b} {
					if max(pixel[i], want)-min(pixel[i], want) > tolerance {
						return false
					}
				}
			}
		}
	}
	return true
}
