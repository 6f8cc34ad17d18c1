package iiif

import (
	"image"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
)

var box = regexp.MustCompile(`(?:^|xywh=)(pixel:|percent:|pct:)?\s*(-?[\d.]+),\s*(-?[\d.]+),\s*([\d.]+),\s*([\d.]+)`)

// regionOf is the part of a canvas or image that a reference selects, by a selector or by a
// fragment of its id. It is empty when that is the whole, whose size is given.
func regionOf(ref jsontree.Value, whole image.Point) image.Rectangle {
	var candidates []string
	for _, selector := range ref.Get("selector").List() {
		candidates = append(candidates, selector.Get("value", "region").Text(), selector.Get("default").Get("value").Text())
	}
	for _, id := range []string{idOf(ref), idOf(ref.Get("source", "full"))} {
		_, fragment, _ := strings.Cut(id, "#")
		candidates = append(candidates, fragment)
	}
	for _, candidate := range candidates {
		if region := parseBox(candidate, whole); !region.Empty() && region != (image.Rectangle{Max: whole}) {
			return region
		}
	}
	return image.Rectangle{}
}

func parseBox(text string, whole image.Point) image.Rectangle {
	match := box.FindStringSubmatch(text)
	if match == nil {
		return image.Rectangle{}
	}
	scale := [2]float64{1, 1}
	if match[1] == "percent:" || match[1] == "pct:" {
		scale = [2]float64{float64(whole.X) / 100, float64(whole.Y) / 100}
	}
	var n [4]int
	for i, digits := range match[2:] {
		value, err := strconv.ParseFloat(digits, 64)
		if value *= scale[i%2]; err != nil || math.Abs(value) > 1<<29 {
			return image.Rectangle{}
		}
		n[i] = int(math.Round(value))
	}
	return image.Rect(n[0], n[1], n[0]+n[2], n[1]+n[3])
}
