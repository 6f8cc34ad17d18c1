package placements

import (
	"cmp"
	"slices"
)

// Positions leave room between them, so that moving a page rewrites its row and no other.
const (
	firstPosition = 1 << 44
	positionStep  = 1 << 28
)

// assignPositions lets as many pages as possible keep the position that they have.
func assignPositions(next, old []Placement) {
	was := ByPage(old)
	for i, p := range next {
		next[i].position = was[p.Page].position
	}
	from := 0
	for _, to := range append(longestRise(next), len(next)) {
		if !spread(next, from, to) {
			spread(next, 0, len(next))
			return
		}
		from = to + 1
	}
}

// spread places all[from:to] between its neighbours, and reports whether there was room.
func spread(all []Placement, from, to int) bool {
	low, step, gaps := int64(firstPosition), int64(positionStep), int64(to-from+1)
	switch {
	case from > 0 && to < len(all):
		low = all[from-1].position
		step = (all[to].position - low) / gaps
	case from > 0:
		low = all[from-1].position
	case to < len(all):
		low = all[to].position - gaps*step
	}
	for i := from; i < to; i++ {
		all[i].position = low + int64(i-from+1)*step
	}
	return step > 0 && low >= 0
}

// longestRise gives the indexes of a longest run of rising positions, passing over new pages.
func longestRise(all []Placement) []int {
	var ends []int // of the best run of each length
	before := make([]int, len(all))
	for i, p := range all {
		if p.position == 0 {
			continue
		}
		length, _ := slices.BinarySearchFunc(ends, p.position, func(end int, position int64) int { return cmp.Compare(all[end].position, position) })
		if length > 0 {
			before[i] = ends[length-1]
		}
		if length == len(ends) {
			ends = append(ends, i)
		}
		ends[length] = i
	}
	for n := len(ends) - 1; n > 0; n-- {
		ends[n-1] = before[ends[n]]
	}
	return ends
}
