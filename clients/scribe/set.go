package scribe

import (
	"context"
	"io"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/formats/fulltext"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

// Set gives one page a transcription in any format, which counts as typed. An empty one removes what it had.
func Set(ctx context.Context, desk *clients.Desk, page binding.Page, from io.Reader) (warnings []error, err error) {
	data, err := io.ReadAll(io.LimitReader(from, fulltext.MaxBytes+1))
	if len(data) > fulltext.MaxBytes {
		err = i18n.Err("import.too_large", i18n.Bytes("Limit", fulltext.MaxBytes))
	}
	var doc fulltext.Document
	if err == nil {
		doc, err = fulltext.Parse(data)
	}
	if err != nil {
		return nil, i18n.Wrap(err, "transcript.input_unreadable")
	}
	return set(ctx, desk, page, doc)
}

// SetFile is Set from a file, which must not be empty, as one from a failed export is.
func SetFile(ctx context.Context, desk *clients.Desk, page binding.Page, path string) (warnings []error, err error) {
	doc, err := parseFile(desk.Catalog, path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	if doc.IsBlank() {
		return nil, i18n.Err("transcript.none_found", i18n.Str("Name", path))
	}
	return set(ctx, desk, page, doc)
}

func set(ctx context.Context, desk *clients.Desk, page binding.Page, doc fulltext.Document) (warnings []error, err error) {
	if doc.Doubt != nil {
		warnings = append(warnings, doc.Doubt)
	}
	text, err := doc.PageFor(imageName(page), page.Label)
	if err != nil {
		return warnings, err
	}
	return warnings, transcript.Set(ctx, desk.Catalog, page.Direct, text)
}
