package importer

import (
	"context"

	"github.com/deerdesk/deerdesk/assets/sample"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

// Sample draws the made-up codex and pictures beside the catalogue and imports them. The
// codex comes first among the result's ids.
func Sample(ctx context.Context, desk *clients.Desk, progress func(done, total int)) (Result, error) {
	dir := catalog.SampleDir(desk.Catalog)
	folders, err := sample.Write(ctx, dir, progress)
	if err != nil {
		return Result{}, i18n.Wrap(err, "file.cannot_write", i18n.Str("File", dir))
	}
	codex, err := folder.Read(ctx, folders.Codex, folder.Options{})
	if err != nil {
		return Result{}, err
	}
	pictures, err := folder.Read(ctx, folders.Pictures, folder.Options{AsPictures: true})
	if err != nil {
		return Result{}, err
	}
	name := i18n.T("import.sample")
	stored, err := ingest.Store(ctx, desk.Catalog, append(codex.Objects, pictures.Objects...), ingest.Options{Source: name, Collection: name})
	stored.Warnings = append(append(codex.Warnings, pictures.Warnings...), stored.Warnings...)
	stored.Rejected = codex.Rejected + pictures.Rejected
	return Result{stored}, err
}
