package collation

// Sheet is a bifolium as it lay before folding. One half of a singleton's is empty.
type Sheet struct {
	Quire        QuireID
	Outer, Inner [2]Placed // left and right
}

// Sheets lists the sheets in the order of their first leaves, mirrored in a right-to-left book.
func (m Model) Sheets() []Sheet {
	var sheets []Sheet
	for i, j := range m.conjoints() {
		l := m.Leaves[i]
		if l.Extra || j >= 0 && j < i || j < 0 && l.Stub && !l.pictured() {
			continue
		}
		s := Sheet{Quire: l.Quire, Outer: [2]Placed{1: l.recto()}, Inner: [2]Placed{0: l.verso()}}
		if j >= 0 {
			s.Outer[0], s.Inner[1] = m.Leaves[j].verso(), m.Leaves[j].recto()
		}
		if m.RightToLeft {
			s.Outer[0], s.Outer[1], s.Inner[0], s.Inner[1] = s.Outer[1], s.Outer[0], s.Inner[1], s.Inner[0]
		}
		sheets = append(sheets, s)
	}
	return sheets
}
