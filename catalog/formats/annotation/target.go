package annotation

import (
	"cmp"
	"image"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
)

var unreadable = Area{Shape: Unreadable}

func targetsOf(values jsontree.Value) (targets []Target) {
	for _, v := range values.List() {
		switch items := v.Get("items"); {
		case typeOf(v) == "choice":
			targets = append(targets, targetsOf(v.Get("default", "items", "item").First())...)
		case slices.Contains([]string{"composite", "list", "independents"}, typeOf(v)):
			targets = append(targets, targetsOf(items)...)
		default:
			targets = append(targets, targetOf(v))
		}
	}
	return targets
}

func targetOf(v jsontree.Value) (t Target) {
	source := v.Get("source", "full", "hasSource").First()
	if source.Exists() {
		t.ID = v.Get("id", "@id").Text()
	} else {
		source = v
	}
	t.Source, t.Canvas = idOf(source), typeOf(source) == "canvas"
	t.Manifest = cmp.Or(idOf(source.Get("partOf", "within")), idOf(v.Get("partOf", "within")))
	if size := image.Pt(source.Get("width").Int(), source.Get("height").Int()); size.X > 0 && size.Y > 0 {
		t.Size = size
	}
	if at := strings.LastIndex(t.Source, "#"); at >= 0 && strings.Contains(t.Source[at:], "xywh=") {
		t.Source, t.Area = t.Source[:at], fragmentArea(t.Source[at+1:])
	}
	if selectors := v.Get("selector", "hasSelector"); len(selectors.List()) > 0 {
		t.Area = selected(selectors)
	}
	return t
}

// selected takes the first selector that can be read, since all are meant to select the same.
func selected(selectors jsontree.Value) Area {
	for _, s := range selectors.List() {
		if area := selectorArea(s); area.Shape != Unreadable {
			return area
		}
	}
	return unreadable
}

func selectorArea(s jsontree.Value) Area {
	value := s.Get("value", "chars").Text()
	switch bounds := s.Get("geometry").Get("bounds"); {
	case typeOf(s) == "choice":
		if area := selected(s.Get("default")); area.Shape != Unreadable {
			return area
		}
		return selected(s.Get("item", "items"))
	case typeOf(s) == "pointselector":
		return areaOf([]string{s.Get("x").Text(), s.Get("y").Text(), "0", "0"}, false)
	case typeOf(s) == "imageapiselector":
		if region := s.Get("region").Text(); region != "" && region != "full" {
			return fragmentArea("xywh=" + region)
		}
		return Area{}
	case bounds.Exists(): // Annotorious's own model
		area := areaOf([]string{bounds.Get("minX").Text(), bounds.Get("minY").Text(), "0", "0"}, false)
		end := areaOf([]string{bounds.Get("maxX").Text(), bounds.Get("maxY").Text(), "0", "0"}, false)
		if area.Shape == Unreadable || end.Shape == Unreadable {
			return unreadable
		}
		return boxOf(area.X, area.Y, end.X-area.X, end.Y-area.Y)
	case strings.HasPrefix(value, "<"):
		return svgArea(value)
	}
	return fragmentArea(cmp.Or(value, s.Text()))
}

// fragmentArea reads the xywh of a media fragment.
func fragmentArea(fragment string) Area {
	if plain, err := url.PathUnescape(fragment); err == nil {
		fragment = plain
	}
	_, box, found := strings.Cut(fragment, "xywh=")
	box, _, _ = strings.Cut(box, "&")
	unit, numbers, hasUnit := strings.Cut(box, ":")
	if !hasUnit {
		unit, numbers = "pixel", box
	}
	if !found || !slices.Contains([]string{"pixel", "percent", "pct"}, unit) {
		return unreadable
	}
	return areaOf(strings.Split(numbers, ","), unit != "pixel")
}

func areaOf(texts []string, percent bool) Area {
	var n [4]float64
	if len(texts) != len(n) {
		return unreadable
	}
	for i, text := range texts {
		var err error
		if n[i], err = strconv.ParseFloat(strings.TrimSpace(text), 64); err != nil || math.IsNaN(n[i]) || math.Abs(n[i]) > farthest {
			return unreadable
		}
	}
	area := boxOf(n[0], n[1], n[2], n[3])
	area.Percent = percent
	return area
}

// boxOf takes a box that was drawn backwards too. One without extent is how some tools write a point.
func boxOf(x, y, width, height float64) Area {
	if width == 0 && height == 0 {
		return Area{Shape: Point, X: x, Y: y}
	}
	return Area{Shape: Box, X: min(x, x+width), Y: min(y, y+height), Width: math.Abs(width), Height: math.Abs(height)}
}
