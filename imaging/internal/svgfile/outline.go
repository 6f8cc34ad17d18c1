package svgfile

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// outline gives a basic shape as path data, and "" for any other element.
func outline(s scope) string {
	values := s.element.values
	switch s.element.name {
	case "path":
		return values["d"]
	case "polyline":
		return "M" + values["points"]
	case "polygon":
		return "M" + values["points"] + "Z"
	case "line":
		return fmt.Sprintf("M%g %gL%g %g", s.horizontal("x1"), s.vertical("y1"), s.horizontal("x2"), s.vertical("y2"))
	case "circle":
		radius := length(values["r"], s.diagonal())
		return oval(s, radius, radius)
	case "ellipse":
		return oval(s, s.horizontal("rx"), s.vertical("ry"))
	case "rect":
		rx, ry := s.horizontal("rx"), s.vertical("ry")
		return roundedBox(s.frame(box{}), cmp.Or(rx, ry), cmp.Or(ry, rx))
	}
	return ""
}

func oval(s scope, rx, ry float64) string {
	return roundedBox(box{s.horizontal("cx") - rx, s.vertical("cy") - ry, 2 * rx, 2 * ry}, rx, ry)
}

func roundedBox(b box, rx, ry float64) string {
	if b.width <= 0 || b.height <= 0 {
		return ""
	}
	if rx <= 0 || ry <= 0 {
		return fmt.Sprintf("M%g %gh%gv%gh%gZ", b.x, b.y, b.width, b.height, -b.width)
	}
	rx, ry = min(rx, b.width/2), min(ry, b.height/2)
	corner := func(dx, dy float64) string { return fmt.Sprintf("a%g %g 0 0 1 %g %g", rx, ry, dx, dy) }
	across, down := b.width-2*rx, b.height-2*ry
	return fmt.Sprintf("M%g %gh%g%sv%g%sh%g%sv%g%sZ", b.x+rx, b.y,
		across, corner(rx, ry), down, corner(-rx, ry), -across, corner(-rx, -ry), -down, corner(rx, -ry))
}

var leadingNumber = regexp.MustCompile(`^` + numberPattern.String())

// magnified scales path data. oksvg rounds to a 64th of a unit, so a unit must be about a pixel.
func magnified(data string, factor float64) string {
	const arcArguments, rotation, firstFlag, secondFlag = 7, 2, 3, 4
	var out []byte
	arc, argument := false, 0
	for data != "" {
		place := argument % arcArguments
		text := leadingNumber.FindString(data)
		switch {
		case text == "":
			if text = data[:1]; strings.ContainsAny(text, "MmZzLlHhVvCcSsQqTtAa") {
				out, arc, argument = append(out, text...), text == "a" || text == "A", 0
			}
			data = data[1:]
			continue
		case arc && (place == firstFlag || place == secondFlag):
			text = text[:1] // flags need no separator
			out = append(out, text...)
		case arc && place == rotation:
			out = strconv.AppendFloat(out, number(text), 'f', 4, 64)
		default:
			out = strconv.AppendFloat(out, min(max(number(text)*factor, -farthest), farthest), 'f', 4, 64)
		}
		out, data = append(out, ' '), data[len(text):]
		argument++
	}
	return string(out)
}
