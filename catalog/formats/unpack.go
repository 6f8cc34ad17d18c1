package formats

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"

	"github.com/deerdesk/deerdesk/i18n"
)

const maxUnpacked = 512 << 20

// Unpack gives the content of a gzip file, and any other data as it is.
func Unpack(data []byte) ([]byte, error) { return unpack(data, maxUnpacked) }

func unpack(data []byte, limit int64) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte{0x1F, 0x8B}) {
		return data, nil
	}
	// Measuring first keeps a small file that unpacks to gigabytes out of memory.
	size, err := gunzip(io.Discard, data, limit+1)
	if err != nil {
		return nil, err
	}
	if size > limit {
		return nil, i18n.Err("formats.gzip_too_large", i18n.Bytes("Limit", limit))
	}
	content := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := gunzip(content, data, limit); err != nil {
		return nil, err
	}
	return content.Bytes(), nil
}

func gunzip(to io.Writer, data []byte, limit int64) (size int64, err error) {
	reader, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		size, err = io.Copy(to, io.LimitReader(reader, limit))
	}
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return 0, i18n.Wrap(err, "formats.gzip_cut_short")
	case err != nil:
		return 0, i18n.Wrap(err, "formats.gzip_damaged")
	}
	return size, nil
}
