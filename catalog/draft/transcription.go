package draft

import "github.com/deerdesk/deerdesk/catalog/transcript/written"

// Transcription says where the text of a page is to be had. Of its sources the first that has
// any text counts: the files, then the embedded text, then the addresses.
type Transcription struct {
	Page int // its index
	// Following counts the further pages that the files cover, as one beside a PDF does.
	Following int
	Files     []string // absolute paths
	Embedded  written.Text
	Addresses []string // on the web; they are fetched only when the text is wanted
}
