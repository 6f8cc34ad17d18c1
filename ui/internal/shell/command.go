package shell

// Command is something that a person can ask for. Each has one menu entry.
type Command int

// The commands, by menu. Separator stands for a line between entries.
const (
	Separator Command = iota

	NewCatalogue
	OpenCatalogue
	AddFiles
	AddPictures
	AddRecords
	AddAddress
	BrowseLibraries
	AddSample
	ExportQuotations
	NetworkSettings
	Quit

	Undo
	Redo
	SelectAll
	CopyReference
	CopyLink
	CopyCitation
	SelectRegion
	Quote
	SaveImage
	Annotate
	Delete

	ViewThumbnails
	ViewTable
	ChooseColumns
	SinglePage
	Opening
	Overview
	ShiftPairing
	NextView
	ZoomIn
	ZoomOut
	ZoomFit
	RotateRight
	RotateLeft
	Mirror
	Invert
	Grey
	Adjust
	ResetView
	ReadingMode
	ShowSidebar
	ShowInspector
	ShowFacets
	ShowFilmstrip
	NextTab
	ThemeSystem
	ThemeLight
	ThemeDark

	Back
	Forward
	Search
	SearchForm
	SaveSearch
	GoLibrary
	GoQuotations
	GoSearches
	Open
	NextPage
	PreviousPage
	FirstPage
	LastPage
	GoToPage

	NewRecord
	EditRecord
	FindReplace
	MergeValues
	EditTemplates
	EditMapping
	LoadMapping
	SaveMapping
	ResetMapping
	NewRule
	MoveRuleUp
	MoveRuleDown
	ApplyMapping
	AddToList
	RemoveFromList
	LabelPages
	Keep
	Release
	Relink
	WorkOffline

	OpenBench
	ReadBinding
	ChooseBinding
	ShowSheets
	CompareBindings
	CopyConcordance
	NewBinding
	CopyBinding
	DescribeBinding
	BindingVersions
	DropBinding
	ImportBinding
	ExportBinding

	TypeFormula
	MoveEarlier
	MoveLater
	MoveLeaves
	ReverseLeaf
	Refold
	Conjoin
	Separate
	MakeQuire
	DissolveQuire
	InsertLostLeaf
	AddLeaves
	DescribeLeaves

	SideBySide
	LinkZoom
	LinkPaging
	SwapReaders
	ShowTranscription
	EditTranscription
	ImportTranscriptions
	ExportTranscription
	AddNote
	ShowNotes
	GoNotes
	ImportNotes
	ExportNotes
	NextHit
	PreviousHit

	Shortcuts
	About

	// Commands is one more than the last command.
	Commands
)
