package caption

import (
	"encoding/binary"
	"hash/crc32"
	"slices"

	"github.com/deerdesk/deerdesk/imaging"
)

// An embedder gives the parts of a file with an XMP packet in it. It trusts the file, which
// imaging.Encode has just written.
type embedder func(file, packet []byte) [][]byte

var embedders = map[imaging.Format]embedder{imaging.JPEG: inJPEG, imaging.PNG: inPNG, imaging.TIFF: inTIFF}

// inJPEG puts an APP1 segment after the start-of-image marker.
func inJPEG(file, packet []byte) [][]byte {
	const markerSize, lengthSize = 2, 2
	body := append([]byte("http://ns.adobe.com/xap/1.0/\x00"), packet...)
	head := binary.BigEndian.AppendUint16([]byte{0xff, 0xe1}, uint16(lengthSize+len(body)))
	return [][]byte{file[:markerSize], head, body, file[markerSize:]}
}

// inPNG puts an uncompressed iTXt chunk after the header chunk.
func inPNG(file, packet []byte) [][]byte {
	const headerEnd, kind = 33, "iTXt"
	chunk := append([]byte(kind+"XML:com.adobe.xmp\x00\x00\x00\x00\x00"), packet...)
	length := binary.BigEndian.AppendUint32(nil, uint32(len(chunk)-len(kind)))
	checksum := binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(chunk))
	return [][]byte{file[:headerEnd], length, chunk, checksum, file[headerEnd:]}
}

// inTIFF appends the packet and a copy of the directory with one more entry, so that no offset
// in the file moves. The file is little-endian and has one directory, whose tags are all lower.
func inTIFF(file, packet []byte) [][]byte {
	const tagXMP, typeByte, entrySize = 700, 1, 12
	order := binary.LittleEndian
	old := file[order.Uint32(file[4:]):]
	entries := int(order.Uint16(old))
	// Values and directories begin at even offsets.
	before, after := make([]byte, len(file)%2), make([]byte, len(packet)%2)
	packetAt := len(file) + len(before)

	directory := order.AppendUint16(nil, uint16(entries+1))
	directory = append(directory, old[2:2+entries*entrySize]...)
	directory = order.AppendUint16(order.AppendUint16(directory, tagXMP), typeByte)
	directory = order.AppendUint32(order.AppendUint32(directory, uint32(len(packet))), uint32(packetAt))
	directory = order.AppendUint32(directory, 0) // no next directory

	header := order.AppendUint32(slices.Clone(file[:4]), uint32(packetAt+len(packet)+len(after)))
	return [][]byte{header, file[len(header):], before, packet, after, directory}
}
