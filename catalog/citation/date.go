package citation

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// dating is a date that reference managers can sort: a year or a day, or a span of years.
type dating struct {
	points [][]int // one or two, each a year and perhaps a month and a day
	circa  bool
}

var years = regexp.MustCompile(`(?i)^(circa |ca?\.? ?|um |vers )?(\d{3,4})(?: ?[-–/] ?(\d{3,4}))?$`)

// parseDating reports false for a date in words, such as "saec. IX", which is passed on as it is.
func parseDating(date string) (dating, bool) {
	if day, err := time.Parse(time.DateOnly, date); err == nil {
		return dayOf(day), true
	}
	m := years.FindStringSubmatch(strings.Trim(date, "[] "))
	if m == nil {
		return dating{}, false
	}
	d := dating{circa: m[1] != ""}
	for _, digits := range m[2:] {
		if year, err := strconv.Atoi(digits); err == nil {
			d.points = append(d.points, []int{year})
		}
	}
	return d, d.year() <= d.points[len(d.points)-1][0]
}

func dayOf(t time.Time) dating {
	return dating{points: [][]int{{t.Year(), int(t.Month()), t.Day()}}}
}

func (d dating) year() int { return d.points[0][0] }

func (d dating) isDay() bool { return len(d.points[0]) > 1 }

// iso is the notation of ISO 8601-2: "0850", "1460~/1490~", "1780-09-06".
func (d dating) iso() string {
	ends := make([]string, len(d.points))
	for i, point := range d.points {
		ends[i] = fmt.Sprintf("%04d", point[0])
		for _, part := range point[1:] {
			ends[i] += fmt.Sprintf("-%02d", part)
		}
		if d.circa {
			ends[i] += "~"
		}
	}
	return strings.Join(ends, "/")
}

// proseDate is the date as the source has it, with a dash in a plain span of years.
func proseDate(date string) string {
	if d, ok := parseDating(date); ok && len(d.points) == 2 {
		return strings.NewReplacer(" - ", "–", "-", "–", "/", "–").Replace(date)
	}
	return date
}
