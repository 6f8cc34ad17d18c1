package dating

import (
	"fmt"
	"math"
	"time"
)

// Day counts days from 1 January 1970 in the proleptic Gregorian calendar.
// Its years are astronomical: year 0 is 1 BCE.
type Day int32

// Earliest and Latest are the open ends of a range.
const (
	Earliest Day = math.MinInt32
	Latest   Day = math.MaxInt32
)

const (
	furthestYear  = 5_000_000 // a round number of years that a Day holds either way
	secondsPerDay = 24 * 60 * 60
)

// YearStart is 1 January of a year, or an open end for a year out of reach.
func YearStart(year int) Day { return dayOf(year, 1, 1) }

// YearEnd is 31 December of a year, or an open end for a year out of reach.
func YearEnd(year int) Day { return dayOf(year, 12, 31) }

// dayOf carries over as time.Date does: day 0 is the last of the month before.
func dayOf(year, month, day int) Day {
	switch {
	case year < -furthestYear:
		return Earliest
	case year > furthestYear:
		return Latest
	}
	return Day(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
}

func (d Day) date() (year, month, day int) {
	year, m, day := time.Unix(int64(d)*secondsPerDay, 0).UTC().Date()
	return year, int(m), day
}

// Year is the astronomical year in which the day lies.
func (d Day) Year() int {
	year, _, _ := d.date()
	return year
}

// String is the day in ISO 8601, or ".." for an open end.
func (d Day) String() string {
	if d.open() {
		return ".."
	}
	year, month, day := d.date()
	return fmt.Sprintf("%s-%02d-%02d", isoYear(year), month, day)
}

func (d Day) open() bool { return d == Earliest || d == Latest }

func (d Day) addYears(years int) Day {
	if d.open() {
		return d
	}
	year, month, day := d.date()
	return dayOf(year+years, month, day)
}

func isoYear(year int) string {
	if year < 0 {
		return fmt.Sprintf("-%04d", -year)
	}
	return fmt.Sprintf("%04d", year)
}
