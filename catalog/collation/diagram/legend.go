package diagram

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

// entry explains one sign by a sample of it, where some leaf has it.
type entry struct {
	words  string
	sample collation.Leaf
	used   func(collation.Leaf) bool
}

func modeEntry(words string, mode collation.Mode) entry {
	return entry{words, collation.Leaf{Mode: mode}, func(l collation.Leaf) bool { return l.Mode == mode && !l.Extra }}
}

func textureEntry(words string, recto, verso collation.Texture) entry {
	sample := collation.Leaf{Recto: collation.Side{Texture: recto}, Verso: collation.Side{Texture: verso}}
	return entry{words, sample, func(l collation.Leaf) bool {
		return slices.ContainsFunc([]collation.Texture{recto, verso}, func(t collation.Texture) bool { return t == l.Recto.Texture || t == l.Verso.Texture })
	}}
}

func methodEntry(words string, methods ...collation.Method) entry {
	return entry{words, collation.Leaf{Attachments: []collation.Attachment{{Method: methods[0]}}}, func(l collation.Leaf) bool {
		return slices.ContainsFunc(l.Attachments, func(a collation.Attachment) bool { return slices.Contains(methods, a.Method) })
	}}
}

func entries() []entry {
	return []entry{
		modeEntry(i18n.T("collation.diagram.original"), collation.Original),
		modeEntry(i18n.T("collation.diagram.missing"), collation.Missing),
		modeEntry(i18n.T("collation.diagram.added"), collation.Added),
		modeEntry(i18n.T("collation.diagram.replaced"), collation.Replaced),
		{i18n.T("collation.diagram.stub"), collation.Leaf{Stub: true}, func(l collation.Leaf) bool { return l.Stub }},
		{i18n.T("collation.diagram.extra"), collation.Leaf{Extra: true}, func(l collation.Leaf) bool { return l.Extra }},
		{i18n.T("collation.diagram.uncertain"), collation.Leaf{Certainty: collation.Certainties{Mode: collation.Uncertain}}, doubtful},
		textureEntry(i18n.T("collation.diagram.skin"), collation.Hair, collation.Flesh),
		textureEntry(i18n.T("collation.diagram.paper"), collation.Wire, collation.Felt),
		methodEntry(i18n.T("collation.diagram.sewn"), collation.Sewn, collation.Stitched, collation.Tacketed, collation.Other),
		methodEntry(i18n.T("collation.diagram.pasted"), collation.Pasted),
		methodEntry(i18n.T("collation.diagram.tipped"), collation.Tipped),
		methodEntry(i18n.T("collation.diagram.drummed"), collation.Drummed),
	}
}

func (p *page) drawLegend() {
	const perRow, rowHeight, sampleWidth = 4, 26.0, 110.0
	used := slices.DeleteFunc(entries(), func(e entry) bool { return !slices.ContainsFunc(p.leaves, e.used) })
	p.draw(line(margin, p.depth, pageWidth-margin, p.depth), stroke{p.Muted, 0.6, 0.6, ""})
	p.depth += 12
	for row := range slices.Chunk(used, perRow) {
		for n, e := range row {
			e.sample.ID = 1
			f := figure{canvas: p.canvas, layout: newLayout(collation.Model{Leaves: []collation.Leaf{e.sample}}), Options: p.Options, rows: span{0, 1}, top: p.depth}
			f.Width = sampleWidth
			f.left = margin + float64(n)*(pageWidth-2*margin)/perRow - f.gutter()
			f.drawAll()
			f.text(f.x(f.Width+8), f.y(0)+4, e.words, lettering{colour: p.Ink, size: 11})
		}
		p.depth += rowHeight
	}
}
