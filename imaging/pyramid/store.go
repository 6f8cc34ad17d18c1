package pyramid

import (
	"fmt"
	"image"

	"github.com/deerdesk/deerdesk/imaging/diskcache"
	"github.com/deerdesk/deerdesk/imaging/internal/tilecodec"
)

// store keeps images and sizes in the disk cache. What it cannot read counts as absent.
type store struct{ cache *diskcache.Cache }

// cacheVersion must change whenever the same key would give other pixels.
const cacheVersion = 1

func tileKey(picture string, at Address) string {
	return fmt.Sprintf("%s/tile/%d/%d/%d", picture, at.Level, at.Column, at.Row)
}

func (s store) image(key string) (*image.RGBA, bool) {
	data, ok := s.cache.Get(key)
	if !ok {
		return nil, false
	}
	img, err := tilecodec.Decode(data)
	if err != nil {
		s.cache.Delete(key)
	}
	return img, err == nil
}

func (s store) putImage(key string, img *image.RGBA) error {
	data, err := tilecodec.Encode(img)
	if err != nil {
		return err
	}
	return s.cache.Put(key, data)
}

func (s store) size(picture string) (size image.Point, ok bool) {
	data, _ := s.cache.Get(picture + "/size")
	_, err := fmt.Sscan(string(data), &size.X, &size.Y)
	return size, err == nil
}

func (s store) putSize(picture string, size image.Point) {
	_ = s.cache.Put(picture+"/size", fmt.Append(nil, size.X, size.Y)) // without it, the file is probed again
}
