package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/deerdesk/deerdesk/i18n"
)

const (
	inMemory    = 16 << 20 // larger files and sheets go to temporary files
	maxUnpacked = 8 << 30
	// excelize holds in memory whatever is neither a sheet nor the strings, such as pictures.
	maxOtherParts = 1 << 30
)

// book is an open workbook and the temporary files behind it.
type book struct {
	file    *excelize.File
	reading *excelize.Rows
	folder  string
}

const (
	zipMark      = "PK\x03\x04"
	compoundMark = "\xD0\xCF\x11\xE0"
)

// Is reports whether a file begins as a workbook does. So do other files, which Open names.
func Is(head []byte) bool {
	return bytes.HasPrefix(head, []byte(zipMark)) || bytes.HasPrefix(head, []byte(compoundMark))
}

func (b *book) open(r io.Reader) error {
	head, err := io.ReadAll(io.LimitReader(r, inMemory))
	switch {
	case err != nil:
		return err
	case len(head) == 0:
		return i18n.Err("formats.empty")
	case !Is(head):
		return i18n.Err("tables.not_workbook")
	case bytes.HasPrefix(head, []byte(compoundMark)):
		return explainCompound(head)
	}
	options := excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: inMemory}
	if len(head) == inMemory {
		err = b.openLarge(io.MultiReader(bytes.NewReader(head), r), options)
	} else if err = inspect(bytes.NewReader(head), int64(len(head))); err == nil {
		b.file, err = excelize.OpenReader(bytes.NewReader(head), options)
		err = damaged(err)
	}
	if err != nil {
		return err
	}
	return damaged(plainFormats(b.file))
}

// openLarge goes through a file, because a zip is read from its end.
func (b *book) openLarge(r io.Reader, options excelize.Options) (err error) {
	if b.folder, err = os.MkdirTemp("", "deerdesk-workbook-"); err != nil {
		return err
	}
	copied, err := os.Create(filepath.Join(b.folder, "book.xlsx"))
	if err != nil {
		return err
	}
	size, err := io.Copy(copied, io.LimitReader(r, maxUnpacked))
	if err == nil {
		err = inspect(copied, size)
	}
	if err = errors.Join(err, copied.Close()); err != nil {
		return err
	}
	options.TmpDir = b.folder
	b.file, err = excelize.OpenFile(copied.Name(), options)
	return damaged(err)
}

// close has nothing to report: nothing was written that anyone needs.
func (b *book) close() {
	if b.reading != nil {
		_ = b.reading.Close()
	}
	if b.file != nil {
		_ = b.file.Close()
	}
	if b.folder != "" {
		_ = os.RemoveAll(b.folder)
	}
	*b = book{}
}

func damaged(err error) error {
	if err == nil || i18n.DiskFull(err) {
		return err
	}
	return i18n.Wrap(err, "tables.workbook_damaged")
}

// explainCompound names a file in the container of the old Office, which holds encrypted workbooks too.
func explainCompound(data []byte) error {
	if streamName := strings.Join(strings.Split("EncryptedPackage", ""), "\x00"); bytes.Contains(data, []byte(streamName)) {
		return i18n.Err("tables.workbook_password")
	}
	return i18n.Err("tables.workbook_xls")
}

// inspect refuses a zip that is no .xlsx workbook, or unpacks to too much.
func inspect(r io.ReaderAt, size int64) error {
	archive, err := zip.NewReader(r, size)
	if err != nil {
		return damaged(err)
	}
	verdict := i18n.Err("tables.other_zip")
	var total, others uint64
	for _, part := range archive.File {
		name, unpacked := strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/")), min(part.UncompressedSize64, maxUnpacked+1)
		if total += unpacked; name != "xl/sharedstrings.xml" && !strings.HasPrefix(name, "xl/worksheets/sheet") {
			others += unpacked
		}
		switch {
		case name == "content.xml", name == "xl/workbook.bin", name == "index/document.iwa":
			return i18n.Err("tables.workbook_other")
		case path.Dir(name) == "xl" && strings.HasPrefix(path.Base(name), "workbook"):
			verdict = nil
		}
	}
	switch {
	case verdict == nil && total > maxUnpacked:
		return i18n.Err("formats.gzip_too_large", i18n.Bytes("Limit", maxUnpacked))
	case verdict == nil && others > maxOtherParts:
		return i18n.Err("formats.gzip_too_large", i18n.Bytes("Limit", maxOtherParts))
	}
	return verdict
}

var resultless = regexp.MustCompile(`</f>(?:<v ?/>|<v></v>)?</c>`)

// lacksResults reports whether a sheet in memory has formulas that were never calculated, as
// scripts write them.
func (b *book) lacksResults() (found bool) {
	for name, part := range b.file.Pkg.Range {
		path, _ := name.(string)
		if content, ok := part.([]byte); ok && strings.HasPrefix(path, "xl/worksheets/") {
			for _, at := range resultless.FindAllIndex(content, 100) {
				cell := content[max(0, bytes.LastIndex(content[:at[0]], []byte("<c "))):at[0]]
				found = found || !bytes.Contains(cell, []byte(`t="str"`)) // whose result may be ""
			}
		}
	}
	return found
}
