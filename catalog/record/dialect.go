package record

// Dialect is how a file is to be read, where the file may not say. Whatever is left empty is
// guessed, and a reader gives its guesses back in the same form.
type Dialect struct {
	Format    Format `json:"format,omitempty" toml:"format,omitempty"`
	Encoding  string `json:"encoding,omitempty" toml:"encoding,omitempty"` // "utf-8", "windows-1252", "marc-8"
	Separator string `json:"separator,omitempty" toml:"separator,omitempty"`
	// Header is the line or row of the column names, from 1, or NoHeader.
	Header int    `json:"header,omitempty" toml:"header,omitzero"`
	Sheet  string `json:"sheet,omitempty" toml:"sheet,omitempty"`
	// Records is the path to the records in XML ("/export/object") or JSON ("data.items").
	Records string `json:"records,omitempty" toml:"records,omitempty"`
}

// NoHeader is the header of a table whose first row is a record.
const NoHeader = -1

// Source is an open file of records.
type Source struct {
	Dialect Dialect  // as given, with the guesses filled in
	Columns []string // a table's, empty ones too
	Sheets  []string // those of a workbook that have anything in them
	Records Stream   // can be ranged over once
}
