// Package collation is the structure of a codex: its leaves in order, the quires that they lie in,
// and which of them are one sheet. It is pure: a change gives a new model and leaves the old alone.
package collation

// Model is one way to bind leaves.
type Model struct {
	Leaves []Leaf  `json:"leaves"` // in reading order
	Quires []Quire `json:"quires,omitempty"`
	// RightToLeft only mirrors pictures of the structure. Recto is always the side read first.
	RightToLeft bool   `json:"right_to_left,omitempty"`
	Notes       []Note `json:"notes,omitempty"`
	// Stated is how many leaves a typed formula asked for, where the book had fewer.
	Stated int `json:"stated,omitempty"`
}

// LeafID stays the same through every change. It is above 0, which stands for none.
type LeafID int

// QuireID is to a quire what a LeafID is to a leaf.
type QuireID int

// Leaf is the unit of a binding: its two sides move together.
type Leaf struct {
	ID    LeafID `json:"id"`
	Label string `json:"label,omitempty"` // its folio number, such as "12" or "12bis"; a stub may have none
	Recto Side   `json:"recto,omitzero"`
	Verso Side   `json:"verso,omitzero"`
	// Further are more pictures of it, such as a foldout opened or a second exposure.
	Further []Picture `json:"further,omitempty"`

	Quire    QuireID `json:"quire,omitempty"`    // the innermost that it lies in
	Conjoint LeafID  `json:"conjoint,omitempty"` // mutual; it may lie in another quire
	Stub     bool    `json:"stub,omitempty"`
	Mode     Mode    `json:"mode,omitempty"`
	Reversed bool    `json:"reversed,omitempty"` // Recto and Verso have been exchanged
	// Extra marks what was photographed with the book but is no leaf of it: a board, a spine, a colour chart.
	Extra bool `json:"extra,omitempty"`
	// Flyleaf marks a leaf that is not expected to lie in a quire.
	Flyleaf bool `json:"flyleaf,omitempty"`

	Attachments []Attachment `json:"attachments,omitempty"`
	Certainty   Certainties  `json:"certainty,omitzero"`
}

// Side is a recto or a verso.
type Side struct {
	Direct  string  `json:"direct,omitempty"` // its page's direct reference; empty where there is no picture
	Label   string  `json:"label,omitempty"`
	Texture Texture `json:"texture,omitempty"`
}

// Picture is a page that follows a side of a leaf and moves with it.
type Picture struct {
	Direct string `json:"direct"`
	Label  string `json:"label,omitempty"`
	Verso  bool   `json:"verso,omitempty"`
}

// Quire is a gathering. Its place in the book is that of its leaves.
type Quire struct {
	ID        QuireID   `json:"id"`
	Parent    QuireID   `json:"parent,omitempty"` // set for a subquire
	Label     string    `json:"label,omitempty"`  // where it is not to be called by its number
	Signature string    `json:"signature,omitempty"`
	Certainty Certainty `json:"certainty,omitempty"`
}

// Mode is how a leaf came to be in the book, or not to be.
type Mode string

// The modes, named as in VisColl.
const (
	Original Mode = ""
	Added    Mode = "added"
	Replaced Mode = "replaced"
	Missing  Mode = "missing"
)

// Texture is a side of the skin, or of the paper mould.
type Texture string

// The textures. The zero Texture is unknown.
const (
	Hair  Texture = "hair"
	Flesh Texture = "flesh"
	Felt  Texture = "felt"
	Wire  Texture = "wire"
)

// Certainty is VisColl's scale. The zero Certainty says nothing.
type Certainty int

// The certainties.
const (
	Certain Certainty = iota + 1
	FairlyCertain
	Uncertain
)

// Certainties are those of what is said about a leaf.
type Certainties struct {
	Label    Certainty `json:"label,omitempty"`
	Mode     Certainty `json:"mode,omitempty"`
	Quire    Certainty `json:"quire,omitempty"`
	Conjoint Certainty `json:"conjoint,omitempty"`
}

// Attachment is how a leaf is fixed.
type Attachment struct {
	Method    Method    `json:"method"`
	To        LeafID    `json:"to,omitempty"` // none for sewing through the fold
	Certainty Certainty `json:"certainty,omitempty"`
}

// Method is a way to fix a leaf.
type Method string

// The methods, named as in VisColl.
const (
	Sewn     Method = "sewn"
	Pasted   Method = "pasted"
	Tipped   Method = "tipped"
	Drummed  Method = "drummed"
	Stitched Method = "stitched"
	Tacketed Method = "tacketed"
	Other    Method = "other"
)

// Note is a remark on some leaves, or with none on the whole.
type Note struct {
	Text   string   `json:"text"`
	Topic  string   `json:"topic,omitempty"` // as VisColl's taxonomies group their terms
	Leaves []LeafID `json:"leaves,omitempty"`
}
