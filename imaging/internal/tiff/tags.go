package tiff

type tag uint16

const (
	tagSubfileType     tag = 254
	tagOldSubfileType  tag = 255
	tagWidth           tag = 256
	tagHeight          tag = 257
	tagBitsPerSample   tag = 258
	tagCompression     tag = 259
	tagPhotometric     tag = 262
	tagFillOrder       tag = 266
	tagStripOffsets    tag = 273
	tagOrientation     tag = 274
	tagSamplesPerPixel tag = 277
	tagRowsPerStrip    tag = 278
	tagStripLengths    tag = 279
	tagPlanar          tag = 284
	tagGroup3Options   tag = 292
	tagPredictor       tag = 317
	tagColourMap       tag = 320
	tagTileWidth       tag = 322
	tagTileHeight      tag = 323
	tagTileOffsets     tag = 324
	tagTileLengths     tag = 325
	tagSubDirectories  tag = 330
	tagExtraSamples    tag = 338
	tagSampleFormat    tag = 339
	tagJPEGTables      tag = 347
	tagOldJPEGStream   tag = 513
	tagOldJPEGLength   tag = 514
	tagOldJPEGRestart  tag = 515
	tagOldJPEGQuant    tag = 519
	tagOldJPEGDC       tag = 520
	tagOldJPEGAC       tag = 521
	tagSubsampling     tag = 530
	tagBlackWhite      tag = 532
	tagProfile         tag = 34675
)

type compression int

const (
	uncompressed    compression = 1
	modifiedHuffman compression = 2
	group3          compression = 3
	group4          compression = 4
	lempelZivWelch  compression = 5
	oldJPEG         compression = 6
	newJPEG         compression = 7
	deflate         compression = 8
	packBits        compression = 32773
	oldDeflate      compression = 32946
)

type photometric int

const (
	whiteIsZero photometric = 0
	blackIsZero photometric = 1
	rgb         photometric = 2
	paletted    photometric = 3
	inks        photometric = 5
	lumaChroma  photometric = 6
	cieLab      photometric = 8
)

// The values of other tags.
const (
	subfileReduced = 1
	subfilePage    = 2
	subfileMask    = 4
	oldReduced     = 2

	separatePlanes = 2
	lowBitFirst    = 2

	horizontalPredictor = 2
	floatPredictor      = 3

	premultipliedAlpha = 1
	straightAlpha      = 2

	signedSamples = 2
	floatSamples  = 3
)
