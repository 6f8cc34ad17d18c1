package imaging_test

import (
	"fmt"
	"image"
	"image/color"
	"testing"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

// variant is a file that other people's programs make from a test picture.
type variant struct {
	name, recipe string
	reference    string // "" compares with the picture that it was made from
	tolerance    float64
}

var variantSize = image.Pt(157, 101)

const (
	toTIFF    = "vips copy IN OUT.tif | "
	toPPM     = "vips copy IN OUT.ppm | "
	toGray    = "vips colourspace IN OUT.v b-w | "
	toDeep    = "vips colourspace IN OUT.v rgb16 | "
	toP3      = "vips icc_transform IN OUT.v p3 --input-profile srgb | "
	toInks    = "vips icc_transform IN OUT.v cmyk --input-profile srgb | "
	toBilevel = toGray + "vips copy IN OUT.tif[bitdepth=1,miniswhite] | "
)

var losslessVariants = []variant{
	{"packbits", toTIFF + "tiffcp -c packbits -r 7 IN OUT.tif", "", 0},
	{"lzw in one strip", toTIFF + "tiffcp -c lzw -r 9999 IN OUT.tif", "", 0},
	{"lzw low bit first", toTIFF + "tiffcp -c lzw:2 -f lsb2msb IN OUT.tif", "", 0},
	{"planar strips", toTIFF + "tiffcp -p separate -c zip:2 -r 9 IN OUT.tif", "", 0},
	{"planar plain", toTIFF + "tiffcp -p separate -c none -r 9 IN OUT.tif", "", 0},
	{"planar tiles", toTIFF + "tiffcp -p separate -t -w 32 -l 48 -c lzw IN OUT.tif", "", 0},
	{"big-endian BigTIFF", toTIFF + "tiffcp -8 -B -t -w 16 -l 16 IN OUT.tif", "", 0},
	{"16-bit predicted", toDeep + "vips copy IN OUT.tif[compression=lzw,predictor=horizontal]", "", 0},
	{"16-bit big-endian", toDeep + toTIFF + "tiffcp -B -c zip:2 IN OUT.tif", "", 0},
	{"float", "vips linear IN OUT.v 0.00392157 0 | vips copy IN OUT.tif[compression=deflate,predictor=float]", "", 0},
	{"2-bit grey", toGray + "vips copy IN OUT.tif[bitdepth=2]", byVips, 0},
	{"4-bit grey inverted", toGray + "vips copy IN OUT.tif[bitdepth=4,miniswhite,tile]", byLibtiff, 0},
	{"16-bit grey", "vips colourspace IN OUT.tif grey16", byVips, 0.5},
	{"group 3", toBilevel + "tiffcp -c g3 IN OUT.tif", byVips, 0},
	{"group 3 2D padded", toBilevel + "tiffcp -c g3:2d:fill -f lsb2msb -r 20 IN OUT.tif", byVips, 0},
	{"group 4 tiles", toBilevel + "tiffcp -c g4 -t -w 64 -l 32 IN OUT.tif", byVips, 0},
	{"PNG interlaced", "vips copy IN OUT.png[interlace]", "", 0},
	{"PNG palette", "vips copy IN OUT.png[palette,bitdepth=4]", byVips, 0},
	{"PNG 16-bit grey", "vips colourspace IN OUT.png grey16", byVips, 0},
	{"WebP lossless", "vips copy IN OUT.webp[lossless]", "", 0},
	{"JP2", toPPM + "opj_compress -i IN -o OUT.jp2", "", 0},
	{"codestream in tiles", toPPM + "opj_compress -i IN -o OUT.j2k -t 64,64 -n 3 -p RPCL", "", 0},
	{"JP2 grey", toGray + "vips copy IN OUT.jp2[lossless]", byVips, 0},
}

var lossyVariants = []variant{
	{"TIFF JPEG strips", toTIFF + "tiffcp -c jpeg:90 -r 32 IN OUT.tif", byVips, 0.6},
	{"TIFF JPEG RGB", toTIFF + "tiffcp -c jpeg:r:90 -r 32 IN OUT.tif", byVips, 0.6},
	{"TIFF JPEG planar", toTIFF + "tiffcp -c jpeg:r:90 -p separate -r 32 IN OUT.tif", "", 1},
	{"TIFF JPEG grey", toGray + "vips copy IN OUT.tif[compression=jpeg,tile]", byVips, 0.6},
	{"TIFF JPEG CMYK", toInks + "vips copy IN OUT.tif[compression=jpeg,Q=95]", byProfile, 2},
	{"TIFF CMYK profile", toInks + "vips copy IN OUT.tif", byProfile, 2},
	{"TIFF Lab", "vips icc_import IN OUT.v --input-profile srgb | vips Lab2LabQ IN OUT.v | vips copy IN OUT.tif", "", 2},
	{"TIFF P3", toP3 + "vips copy IN OUT.tif", byProfile, 0.6},
	{"JPEG P3", toP3 + "vips copy IN OUT.jpg[Q=95]", byProfile, 1},
	{"PNG P3", toP3 + "vips copy IN OUT.png", byProfile, 0.6},
	{"WebP P3", toP3 + "vips copy IN OUT.webp[lossless]", byProfile, 0.6},
	{"JPEG CMYK profile", toInks + "vips copy IN OUT.jpg[Q=95]", byProfile, 2},
	{"JPEG RGB", toPPM + "cjpeg -rgb -outfile OUT.jpg IN", byVips, 0.6},
	{"JPEG grey restarts", toPPM + "cjpeg -grayscale -restart 1 -outfile OUT.jpg IN", byVips, 0.6},
	{"JPEG progressive restarts", toPPM + "cjpeg -progressive -restart 1 -outfile OUT.jpg IN", byVips, 0.6},
	{"JPEG 2x1", toPPM + "cjpeg -sample 2x1 -outfile OUT.jpg IN", byVips, 0.6},
	{"JPEG 1x2", toPPM + "cjpeg -sample 1x2 -outfile OUT.jpg IN", byVips, 0.6},
	{"JPEG 4x1", toPPM + "cjpeg -sample 4x1 -outfile OUT.jpg IN", byVips, 0.6},
	{"JPEG 3x1", toPPM + "cjpeg -sample 3x1 -outfile OUT.jpg IN", byVips, 0.6},
	{"JPEG unequal chroma", toPPM + "cjpeg -sample 2x2,2x1,1x1 -outfile OUT.jpg IN", byVips, 0.6},
	{"JP2 subsampled", "vips copy IN OUT.jp2[subsample-mode=on,Q=60]", "opj_decompress -i IN -o OUT.png", 1},
	{"GIF interlaced", "vips copy IN OUT.gif[interlace]", byVips, 0},
}

var translucentVariants = []variant{
	{"TIFF", "vips copy IN OUT.tif", "", 0.5},
	{"TIFF premultiplied", "vips copy IN OUT.tif[premultiply]", "", 1},
	{"TIFF grey", toGray + "vips copy IN OUT.tif", byVips, 0.5},
	{"PNG 16-bit", toDeep + "vips copy IN OUT.png", "", 0.5},
	{"PNG P3", toP3 + "vips copy IN OUT.png", "", 1.5},
	{"WebP lossy", "vips copy IN OUT.webp", byVips, 1},
	{"WebP lossless", "vips copy IN OUT.webp[lossless]", "", 0.5},
	{"JP2", "opj_compress -i IN -o OUT.jp2", "", 1},
	{"codestream", "opj_compress -i IN -o OUT.j2k", "", 1},
	{"GIF", "vips copy IN OUT.gif", byVips, 0},
}

func TestLosslessVariants(t *testing.T) {
	t.Parallel()
	checkVariants(t, imagetest.Noise(variantSize, 1), losslessVariants)
}

func TestLossyVariants(t *testing.T) {
	t.Parallel()
	checkVariants(t, imagetest.Smooth(variantSize), lossyVariants)
}

func TestTranslucentVariants(t *testing.T) {
	t.Parallel()
	img := &image.NRGBA{Pix: imagetest.Smooth(variantSize).Pix, Stride: 4 * variantSize.X, Rect: image.Rectangle{Max: variantSize}}
	for i := 3; i < len(img.Pix); i += 4 {
		img.Pix[i] = uint8(i / 4 % variantSize.X * 255 / variantSize.X)
	}
	checkVariants(t, img, translucentVariants)
}

func checkVariants(t *testing.T, img image.Image, variants []variant) {
	source := imagetest.WritePNG(t, img)
	for _, v := range variants {
		t.Run(v.name, func(t *testing.T) {
			t.Parallel()
			path := pipeline(t, source, v.recipe)
			want := decode(t, source, 0)
			if v.reference != "" {
				want = reference(t, path, v.reference)
			}
			imagetest.Alike(t, decode(t, path, 0), want, v.tolerance)
		})
	}
}

func TestOrientation(t *testing.T) {
	t.Parallel()
	source := imagetest.WritePNG(t, imagetest.Noise(variantSize, 2))
	var variants []variant
	for code := 2; code <= 8; code++ {
		turned := toTIFF + fmt.Sprintf("tiffset -s 274 %d IN", code)
		variants = append(variants, variant{name: fmt.Sprint("TIFF ", code), recipe: turned})
		if code == 6 {
			variants = append(variants, variant{name: "WebP", recipe: turned + " | vips copy IN OUT.webp[lossless]"})
		}
	}
	for _, v := range variants {
		t.Run(v.name, func(t *testing.T) {
			t.Parallel()
			path := pipeline(t, source, v.recipe)
			imagetest.Alike(t, decode(t, path, 0), reference(t, path, byVips), 0)
		})
	}
}

func TestFaxCodesOfEveryRunLength(t *testing.T) {
	t.Parallel()
	const width = 2700
	img := image.NewGray(image.Rect(0, 0, width, width))
	for y := range width {
		for x := range y {
			img.SetGray(x, y, color.Gray{255})
		}
	}
	source := imagetest.WritePNG(t, img)
	path := pipeline(t, source, toBilevel+"tiffcp -c g3 IN OUT.tif")
	imagetest.Alike(t, decode(t, path, 0), decode(t, source, 0), 0)
}

func TestAnimationIsItsFirstFrame(t *testing.T) {
	t.Parallel()
	strip := imagetest.WritePNG(t, imagetest.Smooth(image.Pt(60, 120)))
	for _, save := range []string{"OUT.gif[page-height=40]", "OUT.webp[page-height=40]"} {
		path := produce(t, strip, "vips copy IN "+save)
		if info, err := imaging.Probe(t.Context(), path); err != nil || len(info.Frames) != 1 {
			t.Fatalf("%s: %+v, %v", save, info, err)
		}
		imagetest.Alike(t, decode(t, path, 0), reference(t, path, byVips), 0.6)
	}
}
