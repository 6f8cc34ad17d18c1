package citation

// footnote is the form usual in manuscript studies, or for a picture that of a caption.
func footnote(p Passage) string {
	w := p.Work.tidy()
	var work string
	switch rest := w.unsaid(); {
	case w.citedByShelfmark():
		w = w.withPlainHolding()
		work = list(w.Place, w.Library, w.Shelfmark)
	case w.Manuscript:
		work = list(rest.Place, rest.Library, w.titleInList(), rest.Shelfmark)
	default:
		work = list(noteNames(rest.names()), w.titleInList(), proseDate(rest.Date), rest.Place, rest.Library, rest.Shelfmark)
	}
	return sentence(p.withDetail(list(work, Locator(p))))
}

// citedByShelfmark reports whether library and shelfmark name the work without its title.
func (w Work) citedByShelfmark() bool { return w.Manuscript && w.Library != "" && w.Shelfmark != "" }

// Credit is the line under a reproduction: the footnote, then the attribution and the rights.
func Credit(p Passage) string { return join(" ", footnote(p), acknowledgement(p.Work)) }

func acknowledgement(w Work) string {
	w = w.tidy()
	if says(w.Attribution, w.Rights) {
		w.Rights = ""
	} else if says(w.Rights, w.Attribution) {
		w.Attribution = ""
	}
	// A full stop after the address of a licence would be copied with it.
	if address(w.Rights, "https://", "http://") == w.Rights {
		return join(" ", sentence(w.Attribution), w.Rights)
	}
	return join(" ", sentence(w.Attribution), sentence(w.Rights))
}
