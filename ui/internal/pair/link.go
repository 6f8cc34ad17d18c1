package pair

// toggleZoom links the two views as they stand, so that details which have been lined up stay so.
func (p *Screen) toggleZoom() {
	p.zoomLinked = !p.zoomLinked
	for _, side := range p.panes {
		side.linkedGaze = side.reader.Viewer().Gaze()
		side.gaze = side.linkedGaze
	}
}

func (p *Screen) togglePaging() {
	p.pagingLinked = !p.pagingLinked
	for _, side := range p.panes {
		side.linkedPage, _ = side.reader.Position()
	}
}

func (p *Screen) moved(leader *pane) {
	if p.activate(leader); !p.zoomLinked {
		return
	}
	follower := p.other(leader)
	leader.gaze = leader.reader.Viewer().Gaze()
	// The page that is shown larger travels less of its own width to go as far on the screen.
	ratio := follower.linkedGaze.Scale / leader.linkedGaze.Scale
	follower.gaze.Scale = leader.gaze.Scale * ratio
	follower.gaze.Centre = follower.linkedGaze.Centre.Add(leader.gaze.Centre.Sub(leader.linkedGaze.Centre).Mul(1 / ratio))
	follower.reader.Viewer().Look(follower.gaze)
}

// turned counts from the moment of linking, so that the offset outlasts a stop at either end of a book.
func (p *Screen) turned(leader *pane) {
	if p.activate(leader); p.pagingLinked {
		follower := p.other(leader)
		page, _ := leader.reader.Position()
		follower.reader.ShowPage(follower.linkedPage + page - leader.linkedPage)
	}
	if p.zoomLinked {
		for _, side := range p.panes {
			side.reader.Viewer().Look(side.gaze)
		}
	}
}
