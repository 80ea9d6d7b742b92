package bitmap

import (
	"bytes"
	"encoding/binary"
)

// block is a part of a file that holds EXIF data, from start up to end. tiff is that data.
type block struct {
	start, end int
	tiff       []byte
}

func exifBlocks(file []byte) []block {
	if bytes.HasPrefix(file, []byte("\xff\xd8")) {
		return jpegBlocks(file)
	}
	if bytes.HasPrefix(file, []byte("\x89PNG")) {
		return pngBlocks(file)
	}
	return nil
}

// jpegBlocks walks the segments before the pixels. Each is 0xff, a marker, and a length that counts itself.
func jpegBlocks(file []byte) (blocks []block) {
	const padding, application1, startOfScan = 0xff, 0xe1, 0xda
	for at := 2; at+4 <= len(file) && file[at] == 0xff && file[at+1] != startOfScan; {
		if file[at+1] == padding {
			at++
			continue
		}
		end := at + 2 + int(binary.BigEndian.Uint16(file[at+2:]))
		if end < at+4 || end > len(file) {
			break
		}
		tiff, isEXIF := bytes.CutPrefix(file[at+4:end], []byte("Exif\x00\x00"))
		if isEXIF && file[at+1] == application1 {
			blocks = append(blocks, block{at, end, tiff})
		}
		at = end
	}
	return blocks
}

// pngBlocks walks the chunks. Each is a length, a name, its data and a checksum.
func pngBlocks(file []byte) (blocks []block) {
	for at := 8; at+12 <= len(file); {
		length := binary.BigEndian.Uint32(file[at:])
		if int64(length) > int64(len(file)-at-12) {
			break
		}
		end := at + 12 + int(length)
		if string(file[at+4:at+8]) == "eXIf" {
			blocks = append(blocks, block{at, end, file[at+8 : end-4]})
		}
		at = end
	}
	return blocks
}

// WithoutEXIF gives a file without its EXIF data, which every program then shows as its pixels are stored.
func WithoutEXIF(file []byte) []byte {
	blocks := exifBlocks(file)
	if len(blocks) == 0 {
		return file
	}
	kept, from := make([]byte, 0, len(file)), 0
	for _, b := range blocks {
		kept = append(kept, file[from:b.start]...)
		from = b.end
	}
	return append(kept, file[from:]...)
}

// orientationOf looks for the tag in the first directory of the EXIF data. Damaged data asks for no change.
func orientationOf(file []byte) orientation {
	const orientationTag, entrySize = 0x0112, 12
	blocks := exifBlocks(file)
	if len(blocks) == 0 || len(blocks[0].tiff) < 8 {
		return orientation{}
	}
	tiff := blocks[0].tiff
	var order binary.ByteOrder = binary.BigEndian
	if tiff[0] == 'I' {
		order = binary.LittleEndian
	}
	directory := int64(order.Uint32(tiff[4:]))
	if directory+2 > int64(len(tiff)) {
		return orientation{}
	}
	count, entries := int(order.Uint16(tiff[directory:])), tiff[directory+2:]
	for i := range min(count, len(entries)/entrySize) {
		if entry := entries[i*entrySize:]; order.Uint16(entry) == orientationTag {
			return orientations[order.Uint16(entry[8:])]
		}
	}
	return orientation{}
}
