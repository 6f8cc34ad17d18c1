// Package facsimile writes a book of pictures as a PDF, a page at a time, so that the memory it
// takes does not grow with the book. Text in any script is drawn, and can be searched and copied.
package facsimile

import (
	"fmt"
	"io"
	"strings"
)

// Document is what a reader's program shows about the whole.
type Document struct {
	Title, Author string
	RightToLeft   bool
}

// Bookmark is a line in the outline.
type Bookmark struct {
	Label string
	Page  int // counts all pages from 0
	Below []Bookmark
}

// Writer writes one PDF.
type Writer struct {
	file       *file
	about      Document
	tree, font ref
	pages      []ref
	labels     []string
}

// NewWriter begins a PDF, which is complete only after Close.
func NewWriter(out io.Writer, about Document) *Writer {
	w := &Writer{file: newFile(out), about: about}
	w.tree = w.file.reserve()
	w.font = w.file.add("/Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding")
	return w
}

// Pages counts the pages so far.
func (w *Writer) Pages() int { return len(w.pages) }

// Close ends the PDF. It does not close what NewWriter was given.
func (w *Writer) Close(bookmarks []Bookmark) error {
	var kids, labels strings.Builder
	for i, page := range w.pages {
		fmt.Fprintf(&kids, "%s\n", page)
		fmt.Fprintf(&labels, "%d << /P %s >>\n", i, textString(w.labels[i]))
	}
	w.file.put(w.tree, fmt.Sprintf("/Type /Pages /Count %d /Kids [%s]", len(w.pages), &kids))
	direction := "L2R"
	if w.about.RightToLeft {
		direction = "R2L"
	}
	root := fmt.Sprintf("/Type /Catalog /Pages %s /PageLabels << /Nums [%s] >> /ViewerPreferences << /Direction /%s /DisplayDocTitle true >>", w.tree, &labels, direction)
	if len(bookmarks) > 0 && len(w.pages) > 0 {
		outline := w.file.reserve()
		w.file.put(outline, fmt.Sprintf("/Type /Outlines /Count %d %s", len(bookmarks), w.outline(outline, bookmarks)))
		root += " /PageMode /UseOutlines /Outlines " + outline.String()
	}
	info := w.file.add(fmt.Sprintf("/Title %s /Author %s /Producer (deerdesk)", textString(w.about.Title), textString(w.about.Author)))
	return w.file.finish(w.file.add(root), info)
}

// outline writes bookmarks, folded, and gives the entries by which their parent leads to them.
func (w *Writer) outline(parent ref, bookmarks []Bookmark) string {
	refs := make([]ref, len(bookmarks))
	for i := range refs {
		refs[i] = w.file.reserve()
	}
	for i, b := range bookmarks {
		entries := fmt.Sprintf("/Title %s /Parent %s /Dest [%s /Fit]", textString(b.Label), parent, w.pages[min(max(b.Page, 0), len(w.pages)-1)])
		if i > 0 {
			entries += " /Prev " + refs[i-1].String()
		}
		if i+1 < len(refs) {
			entries += " /Next " + refs[i+1].String()
		}
		if len(b.Below) > 0 {
			entries += fmt.Sprintf(" /Count %d %s", -len(b.Below), w.outline(refs[i], b.Below))
		}
		w.file.put(refs[i], entries)
	}
	return fmt.Sprintf("/First %s /Last %s", refs[0], refs[len(refs)-1])
}
