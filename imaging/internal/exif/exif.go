// Package exif finds the orientation in a block of EXIF data.
package exif

import (
	"bytes"
	"encoding/binary"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Prefix opens the block in a JPEG, and by mistake in some WebP and PNG files.
const Prefix = "Exif\x00\x00"

const (
	orientationTag = 274
	typeLong       = 4
	entrySize      = 12
)

// Orientation is upright where the block is silent or damaged.
func Orientation(block []byte) raster.Orientation {
	block = bytes.TrimPrefix(block, []byte(Prefix))
	if len(block) < 8 {
		return raster.Upright
	}
	var order binary.ByteOrder = binary.BigEndian
	if block[0] == 'I' {
		order = binary.LittleEndian
	}
	start := int64(order.Uint32(block[4:]))
	if start+2 > int64(len(block)) {
		return raster.Upright
	}
	entries := block[start+2:]
	for range min(int(order.Uint16(block[start:])), len(entries)/entrySize) {
		if order.Uint16(entries) == orientationTag {
			if order.Uint16(entries[2:]) == typeLong {
				return raster.Orientation(order.Uint32(entries[8:]))
			}
			return raster.Orientation(order.Uint16(entries[8:]))
		}
		entries = entries[entrySize:]
	}
	return raster.Upright
}
