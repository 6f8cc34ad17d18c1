package folder_test

import (
	"reflect"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/folder"
)

const meta = `<m xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Computus</dc:title></m>`

func TestDACOFolder(t *testing.T) {
	dir := write(t, "kn_83__0164.jpg kn_83__0170.jpg kn_83__meta-chart.jpg b-_2__9r.jpg b-_2__10r.jpg stray.jpg",
		files{"kn_83__meta.xml": meta, "kn_83__meta-notes.xml": "<broken", "record__meta.xml": meta})
	found := read(t, dir, folder.Options{})
	wantPages(t, found.Objects, "b-_2: 10r=b-_2__10r.jpg 9r=b-_2__9r.jpg; kn_83: 164=kn_83__0164.jpg 170=kn_83__0170.jpg; record:; book: 1=stray.jpg")
	if o := found.Objects[1]; o.Origin != dir+"#kn_83" || said(o) != "dc:title=Computus" || o.Source.Format != "dc" {
		t.Errorf("got %+v", o)
	}
}

func TestDoubleUnderscoresAloneMakeNoDACOFolder(t *testing.T) {
	found := read(t, write(t, "1__f1r.jpg 2__f1v.jpg", nil), folder.Options{})
	wantPages(t, found.Objects, "book: 1r=1__f1r.jpg 1v=2__f1v.jpg")
}

func TestTableOfContents(t *testing.T) {
	found := read(t, write(t, "a__01r.jpg a__01v.jpg a__02r.jpg a__spine.jpg", files{"a__meta-toc.xml": `<toc direction="right-to-left">
		<page file="a__spine.jpg" label="Spine" behaviour="non-paged"/><page file="spine"/>
		<section label="Quire 1"><page file="01v"/><page file="gone" label="x"/><page file="A__01R.tif" label="i"/></section></toc>`}),
		folder.Options{}, "folder.toc_repeats", "folder.toc_absent", "folder.toc_omits")
	wantPages(t, found.Objects, "a: Spine=a__spine.jpg 1v=a__01v.jpg x= i=a__01r.jpg 2r=a__02r.jpg")
	o := found.Objects[0]
	if o.Direction != draft.RightToLeft || o.Pages[0].Behaviour != draft.NonPaged || !reflect.DeepEqual(o.Contents, []draft.Section{{Label: "Quire 1", Page: 1}}) {
		t.Errorf("got %+v", o)
	}
}

func TestMETSAsTableOfContents(t *testing.T) {
	found := read(t, write(t, "1.jpg 2.jpg", files{"meta.xml": meta, "meta-toc.xml": metsOf("https://lib.test/2.tif", "1.jpg")}), folder.Options{})
	wantPages(t, found.Objects, "book: a=2.jpg b=1.jpg")
	if got := said(found.Objects[0]); got != "dc:title=Computus" {
		t.Errorf("got %s", got)
	}
}

func TestBrokenSidecarsCostNoPages(t *testing.T) {
	found := read(t, write(t, "a__1r.jpg a__1v.jpg", files{"a__meta.xml": meta[:60], "a__meta-toc.xml": "<toc><page></toc>"}),
		folder.Options{}, "folder.meta_ignored", "folder.toc_ignored")
	wantPages(t, found.Objects, "a: 1r=a__1r.jpg 1v=a__1v.jpg")
}
