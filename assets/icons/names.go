package icons

// Name identifies an icon of the family.
type Name string

// The icons, named after what they stand for.
const (
	Back         Name = "back"
	Forward      Name = "forward"
	ChevronLeft  Name = "chevron-left"
	ChevronRight Name = "chevron-right"
	ChevronUp    Name = "chevron-up"
	ChevronDown  Name = "chevron-down"
	Search       Name = "search"
	Library      Name = "library"
	Codex        Name = "codex"
	Picture      Name = "picture"
	Collection   Name = "collection"
	Quote        Name = "quote"
	Folder       Name = "folder"
	FolderOpen   Name = "folder-open"
	File         Name = "file"
	Link         Name = "link"
	Globe        Name = "globe"
	Download     Name = "download"
	Kept         Name = "kept" // available offline
	Offline      Name = "offline"
	SinglePage   Name = "single-page"
	Opening      Name = "opening" // two facing pages
	Overview     Name = "overview"
	Quire        Name = "quire"
	Sheet        Name = "sheet"
	Concordance  Name = "concordance"
	ZoomIn       Name = "zoom-in"
	ZoomOut      Name = "zoom-out"
	Fit          Name = "fit"
	Rotate       Name = "rotate"
	Mirror       Name = "mirror"
	Adjust       Name = "adjust" // brightness and contrast
	Layers       Name = "layers"
	Shift        Name = "shift"   // shift the pairing of pages
	Select       Name = "select"  // select a region
	Reading      Name = "reading" // full-window reading
	PanelLeft    Name = "panel-left"
	PanelRight   Name = "panel-right"
	Record       Name = "record" // information
	Contents     Name = "contents"
	History      Name = "history"
	Tag          Name = "tag"
	Note         Name = "note"
	Edit         Name = "edit"
	Copy         Name = "copy"
	Cut          Name = "cut"
	Paste        Name = "paste"
	Save         Name = "save"
	Export       Name = "export"
	Delete       Name = "delete"
	Close        Name = "close"
	Check        Name = "check"
	Add          Name = "add"
	Undo         Name = "undo"
	Redo         Name = "redo"
	Warning      Name = "warning"
	Missing      Name = "missing" // a picture that cannot be shown
	Help         Name = "help"
	Settings     Name = "settings"
	Label        Name = "label" // page numbering
	Sample       Name = "sample"
	Home         Name = "home"
	More         Name = "more"
	Table        Name = "table"
	Filter       Name = "filter"
	List         Name = "list"
	Mapping      Name = "mapping"
	Replace      Name = "replace"
	Merge        Name = "merge"
	Bookmark     Name = "bookmark"
	SortUp       Name = "sort-up"
	SortDown     Name = "sort-down"
	ArrowRight   Name = "arrow-right"
)
