package shell

import (
	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/search"
)

// Place is a kind of screen.
type Place int

// The screens.
const (
	Library Place = iota
	Reader
	Quotations
	Searches
	Mapper
	Bench
	Comparison // of two bindings
	Sheets
	Pair // two readers
	Notes
)

// Route is a screen with enough of its state to come back to it.
type Route struct {
	Place  Place
	Filter search.Request // of the library; in the reader, the search whose hits are marked
	Target granule.Target // the reader's page, or the library's selected object
	Other  granule.Target // the second binding or reader
	// File is the file of records that the mapper is to import; or else Dataset names the import whose mapping it changes.
	File, Dataset string
}

// To is the route to a target.
func To(target granule.Target) Route { return Route{Place: Reader, Target: target} }

// ToObject opens an object: a container in the library, anything else in the reader.
func ToObject(id string, kind draft.Kind) Route {
	if kind == draft.Container {
		return Route{Filter: search.Request{Container: id}}
	}
	return To(granule.Target{Object: id})
}

// Screen fills the middle of the window.
type Screen interface {
	Content() fyne.CanvasObject
	State() State
	// Reload reads the catalogue again, keeping the place.
	Reload()
	// Key takes the keys that are no command's.
	Key(fyne.KeyName)
	Close()
}

// Follower is a screen that can go to some routes without being made anew.
type Follower interface {
	Follow(Route) bool
}

// Searcher is a screen that narrows to the words in the top bar.
type Searcher interface {
	Search(words string)
}

// State is what the frame shows of a screen.
type State struct {
	Route  Route
	Title  string
	Status string
	// Objects are those that the Collection menu acts on. The inspector shows a single one.
	Objects  []string
	Page     int // of that object, to mark in its contents; below 0 for none
	Commands Handlers
	Checked  []Command
	// Immersive hides all but the screen; Wide hides the inspector, which would have nothing to say.
	Immersive, Wide bool
}

// Handlers holds the commands that can be carried out now.
type Handlers map[Command]func()
