package folder

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog/formats/field"
)

// pictures is the plan of one object for each image.
type pictures struct {
	scans        []*scan
	descriptions map[*scan]*description
}

// description is what the rows of metadata.csv say of one image.
type description struct {
	list   field.List
	source []byte
}

func planPictures(ctx context.Context, l *listing, found *Found) []plan {
	p := &pictures{descriptions: map[*scan]*description{}}
	p.add(ctx, l, found)
	return []plan{p}
}

// add takes in a folder and those below it. Its table may describe the images of all of them.
func (p *pictures) add(ctx context.Context, l *listing, found *Found) {
	first := len(p.scans)
	p.scans = append(p.scans, l.images...)
	for _, folder := range l.subfolders(ctx, found) {
		p.add(ctx, folder, found)
	}
	if path := l.other("metadata.csv", "metadata.tsv"); path != "" {
		found.warn(describePictures(path, indexNames(l.path, p.scans[first:]), p.descriptions)...)
	}
}

func (p *pictures) files() []*scan { return p.scans }

func (p *pictures) build(found *Found) {
	for _, s := range p.scans {
		if s.err != nil {
			found.Rejected++
			found.warn(s.err)
			continue
		}
		d := p.descriptions[s]
		if d == nil {
			d = &description{}
		}
		object := fileObject(s, &d.list)
		if d.source != nil {
			object.Source.Format, object.Source.Body = "csv", d.source
		}
		found.Objects = append(found.Objects, object)
	}
}
