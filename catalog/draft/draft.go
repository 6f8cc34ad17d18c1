// Package draft is an object as a source describes it, before it enters a catalogue.
// Every format reader produces drafts; package ingest stores them.
package draft

import (
	"image"

	"github.com/deerdesk/deerdesk/catalog/picture"
)

// Kind is what sort of thing an object is.
type Kind string

// The kinds of object.
const (
	Codex     Kind = "codex"     // anything with pages in an order
	Item      Kind = "item"      // one picture, or a record without any
	Container Kind = "container" // has other objects as members
)

// Direction is the order in which a book's pages are read.
type Direction string

// The reading directions, named as in IIIF.
const (
	LeftToRight Direction = "left-to-right"
	RightToLeft Direction = "right-to-left"
	TopToBottom Direction = "top-to-bottom"
	BottomToTop Direction = "bottom-to-top"
)

// Layout is how an object's pages relate to each other.
type Layout string

// The layouts, named as in IIIF.
const (
	Paged       Layout = "paged"       // a book, read in openings
	Individuals Layout = "individuals" // separate views
	Continuous  Layout = "continuous"  // a scroll
)

// Behaviour takes a page out of the pairing into openings.
type Behaviour string

// The page behaviours, named as in IIIF. An ordinary page has none.
const (
	NonPaged    Behaviour = "non-paged"    // a foldout, a spine, a colour chart
	FacingPages Behaviour = "facing-pages" // one image of a whole opening
)

// Object is one thing to catalogue.
type Object struct {
	// Origin identifies it at its source, so that a second import finds the first: a
	// manifest's id, a METS record's identifier, or the absolute path of a folder or file.
	Origin string
	// Address is the web address it can be fetched from again, if there is one.
	Address string
	// ID is the id it would like. Ingest makes it safe and unique.
	ID        string
	Kind      Kind
	Direction Direction // empty if the source does not say
	Layout    Layout    // empty if the source does not say

	Statements []Statement
	Pages      []Page
	Start      int // index of the page to open first
	Contents   []Section
	Members    []Object
	// Transcriptions change independently of the rest, and so are no part of its digest.
	Transcriptions []Transcription `json:"-"`
	// Partial says that Members is only the start of the list, so that none is to be dropped.
	Partial bool
	// Listed marks a member known only from its container's list: it has an address and
	// a title, and its own description is still to be fetched.
	Listed bool

	Source Source
}

// Source is a record as it arrived.
type Source struct {
	Format string // "iiif", "mets", "dc", "csv"
	Body   []byte
}

// Statement is one value of one property, as plain text in NFC.
type Statement struct {
	Property string // one of package property's, or property.Local of the source's own name
	Value    string
	Lang     string // BCP 47, or empty
	Field    string // what the source calls it, where that is worth showing
	Concept  string // the IRI of the thesaurus concept that it stands for, if any
	Range    string // a date's extent in EDTF, where its wording alone does not give it
}

// Page is one side of a leaf, or any other single view.
type Page struct {
	Label     string // as the source has it: may be empty, may repeat
	Canvas    string // the source's own identifier for the page, if any
	Behaviour Behaviour
	// Size is the extent of the page's coordinates, in which pictures' targets lie. Zero if unknown.
	Size image.Point
	// Views holds the default view first. It is empty for a lost leaf, or for sound and film.
	Views []picture.View
}

// Section is an entry in a table of contents.
type Section struct {
	Label    string
	Page     int // index of its first page, or NoPage
	Sections []Section
}

// NoPage is the page of a section that leads nowhere.
const NoPage = -1
