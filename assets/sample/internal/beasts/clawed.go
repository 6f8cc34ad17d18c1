package beasts

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

// Lion walks with a paw raised and looks at the reader.
func Lion(c canvas.Canvas) {
	c = sheet(c)
	coat, mane := canvas.Hex(0xe0a856), canvas.Hex(0xb4602a)
	pigment.Merged(c, canvas.Curve("100,370 46,336 46,270 110,236 176,222 196,180").Stroke(13), coat)
	locks(c, "188,190 204,192 195,198", 3.2, 1.25, mane)
	part(c, coat.Darker(0.22), "130,420 150,480 142,524! 166,570 176,600! 236,600! 230,580 200,570 184,528 212,480 220,420 z")
	part(c, coat.Darker(0.14), "410,370 470,392 512,364 528,330 562,322 578,346 552,372 520,420 478,446 400,440 z")
	body := part(c, coat, "400,290 300,332 210,346 130,338 84,376 82,440 78,480 48,512! 48,566 46,600! 112,600! 108,580 84,570 88,528 140,492 178,432! "+
		"240,432 322,462! 336,520 338,570 338,600! 408,600! 404,578 380,568 386,510 406,460 450,400 460,320 z")
	fur(body, canvas.Rect(70, 330, 330, 200), pigment.Russet.Alpha(0.5))
	inked(c, "156,366 182,396 178,434 | 238,364 248,388 242,412 | 264,360 276,390 270,420 | 82,584 88,590 88,600 | 96,582 101,590 100,600 |"+
		"376,584 382,590 382,600 | 390,582 396,590 395,600 | 206,584 212,590 212,600 | 552,326 550,336 544,344 | 570,336 564,344 556,350")
	heightened(body, "98,420 104,376 140,354 | 354,480 358,520 356,560")
	locks(c, "330,330 342,372 374,396 410,400 444,376", 0.1, 1.25, mane)
	locks(c, "352,290 372,330 404,346 440,332", 0, 1.25, mane)
	head := c.At(424, 238)
	for i := range 17 {
		locks(head.Turn(float64(i)*2*math.Pi/17), "0,54", 0, 1.12, mane.Darker(0.12*float64(i%2)))
	}
	for _, side := range []float64{1, -1} {
		part(head.Stretch(side, 1), coat, "30,-58 46,-84 70,-74 62,-42 z").Dot(51, -63, 9, mane.Darker(0.3))
	}
	part(head, coat.Lighter(0.15), "0,-68 48,-56 66,-12 52,36 28,70 0,80 -28,70 -52,36 -66,-12 -48,-56 z")
	pigment.Outlined(head, canvas.Curve("-11,44! -11,70 0,80 11,70 11,44! z"), pigment.Vermilion)
	for _, side := range []float64{1, -1} {
		half := head.Stretch(side, 1)
		pigment.Outlined(half, canvas.Curve("0,24! 22,20 35,36 20,53 0,44! z"), coat.Lighter(0.65))
		inked(half, "14,-24 10,-2 15,18 | 16,36 36,34 56,38 | 16,41 34,44 50,52")
		eye(half.Stretch(-1, 1), -31, -14, 1.1)
	}
	head.Fill(canvas.Curve("-17,15! 0,12 17,15! 0,33! z"), pigment.Ink)
}

// Fox trots with its brush held out.
func Fox(c canvas.Canvas) {
	c = sheet(c)
	coat := canvas.Hex(0xcb5526)
	socks := func(leg canvas.Canvas) {
		leg.Fill(canvas.Rect(100, 500, 450, 104).Path(), canvas.Vertical(505, 560, pigment.Ink.Alpha(0), pigment.Ink.Alpha(0.9)))
	}
	brush := part(c, coat, "176,404! 124,372 84,316 30,284 -26,296! -4,322 10,384 70,434 166,436! z")
	brush.Fill(canvas.Polyline("-40,270 56,280 38,308 58,322 30,330 42,354 14,350 10,390 -40,380 z"), pigment.White.Alpha(0.92))
	inked(brush, "60,340 90,384 140,410 | 44,376 76,408 120,422")
	socks(part(c, coat.Darker(0.25), "196,450 208,506 200,536! 226,580 234,600! 272,600! 250,578 228,536 256,494 262,450 z"))
	socks(part(c, coat.Darker(0.25), "400,440 450,476 494,508 512,556 540,560! 530,540 514,490 446,420 z"))
	part(c, coat.Darker(0.3), "466,290! 474,252 494,222! 508,262 502,304! z")
	body := part(c, coat, "462,280 420,316 376,368 290,380 200,376 156,410 156,470 150,504 122,530! 120,574 118,600! 158,600! 140,578 146,542 196,512 226,474! "+
		"290,484 358,486! 368,540 368,580 368,600! 408,600! 389,578 394,530 410,482 452,436 478,378! 520,368 566,358 590,338! 544,322 508,292 z")
	fur(body, canvas.Rect(150, 310, 320, 170), pigment.Ink.Alpha(0.25))
	pale(body, "576,354 490,362 452,410 410,474", 46)
	pale(body, "224,470 290,478 356,476", 26)
	socks(body)
	part(c, coat, "436,310! 428,266 438,222! 468,254 478,292! z").Fill(canvas.Curve("456,298 446,270 441,240").Swell(15), pigment.Ink.Alpha(0.7))
	c.Dot(587, 339, 8, pigment.Ink)
	inked(c, "572,352 540,354 514,346 | 208,410 230,440 226,476 | 366,410 352,450 359,488")
	eye(c, 504, 320, 0.9)
}

// Hedgehog carries fruit home on its spines.
func Hedgehog(c canvas.Canvas) {
	c = sheet(c)
	skin, dice := canvas.Hex(0xd9b98c), canvas.NewDice(8)
	for _, x := range []float64{0, 60, 190, 240} {
		part(c.At(x, 0), skin.Darker(0.25), "150,540 152,580 150,600! 194,600! 178,580 184,540 z")
	}
	part(c, skin, "400,420 470,456 520,500 566,512! 540,540 470,560 380,562 z")
	c.Dot(563, 514, 10, pigment.Ink)
	eye(c, 484, 500, 0.95)
	inked(c, "546,530 522,536 500,532")
	part(c, canvas.Hex(0x5c4030), "90,540 104,430 180,356 290,336 390,368 446,440 424,500 420,562! 250,572 z")
	for ring := 1.0; ring > 0.05; ring -= 0.115 {
		for angle := -0.03; angle < 2.62; angle += 0.085 / ring {
			root := canvas.Pt(290-185*ring*math.Cos(angle), 552-205*ring*math.Sin(angle))
			spine := c.At(root.X, root.Y).Turn(math.Pi + angle*0.72 + dice.In(-0.1, 0.1))
			pigment.Outlined(spine, canvas.Polyline("-6,-6 52,0 -6,6 z"), skin.Mix(pigment.White, dice.In(0, 0.8)).Darker(dice.In(0, 0.3)))
		}
	}
	pigment.Outlined(c, canvas.Ellipse(440, 470, 15, 19), skin)
	for _, at := range canvas.Polyline("122,372 204,312 302,298 388,336")[0] {
		apple := c.At(at.X, at.Y)
		pigment.Modelled(apple, canvas.Circle(0, 0, 30), pigment.Vermilion)
		heightened(apple, "-18,4 -15,-10 -4,-17")
		pigment.Outlined(apple, canvas.Curve("2,-26! 10,-46 32,-50! 22,-32 z"), pigment.Green)
	}
}

// Whale lies in the water up to the height of its origin.
func Whale(c canvas.Canvas) {
	c = sheet(c)
	hide := canvas.Hex(0x5d7f94)
	for _, fluke := range []string{"0,380! -60,350 -84,280! -20,300 16,346 z", "0,384! 10,310 76,268! 70,340 30,386 z"} {
		part(c, pigment.Rose, fluke)
	}
	body := part(c, hide, "-6,366! -8,470 60,590 250,660 480,650 610,580 646,526! 540,530! 650,490! 610,420 500,370 360,372 220,440 110,480 50,446 26,366! z")
	pale(body, "60,570 260,630 480,610 630,548", 90)
	for column := range 15 {
		for row := range 8 {
			scale := body.At(20+float64(column)*29, 384+float64(row)*30+float64(column%2)*15)
			scale.Fill(canvas.Curve("0,-14 -15,0 0,14").Swell(2.8), pigment.White.Alpha(0.5))
		}
	}
	inked(c, "474,400 446,480 476,580 | 492,410 468,480 492,566")
	pigment.Outlined(c, canvas.Polyline("560,523 572,536 580,516 594,531 600,509 614,525 622,501 636,520 644,493 z"), pigment.White)
	part(c, pigment.Rose, "420,510! 350,500 290,536! 324,544 320,574! 380,564 z")
	eye(c, 548, 458, 1.7)
}
