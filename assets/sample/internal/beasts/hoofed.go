package beasts

import (
	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

const (
	hindquarters = "260,322 180,312 125,322 98,365 104,420 104,456 80,490! 81,540 76,578 78,600! 106,600! 95,576 97,535 106,502 150,464 184,424! " +
		"240,438 300,442 334,436! 344,480 345,515 349,556 346,580 349,600! 377,600! 365,577 364,535 371,508 377,462 392,425 "
	farHindLeg    = "140,400 150,460 138,497! 159,545 169,580 176,600! 204,600! 188,574 175,535 167,502 195,462 215,410 z"
	raisedForeleg = "385,384 432,394 480,408 494,428 483,478 474,504 450,526! 441,500! 458,482 467,440! 425,440 380,436 z"
	stagForehand  = "424,385 439,325 446,268 457,234! 486,231 513,229 526,215 518,201 486,182 458,160 425,156 402,196 377,268 335,310 z"
	stagEar       = "424,182! 392,176 362,144! 402,146 430,164! z"
)

func antlers() canvas.Path {
	beam := canvas.Curve("438,162 420,116 380,78 326,56 282,18").Taper(15)
	tines := canvas.Curve("432,142 462,126 478,96 | 414,108 436,80 438,44 | 384,80 396,48 388,12 | 346,62 346,32 330,2 | 330,57 294,60 262,48").Taper(11)
	return append(beam, tines...)
}

func farSide(p canvas.Point) canvas.Point {
	return canvas.Pt(448+(438-p.X)*0.62+(162-p.Y)*0.06, p.Y*0.94+12)
}

func hooves(leg canvas.Canvas) {
	leg.Fill(canvas.Polyline("60,584 390,582 390,610 60,610 z | 432,490 480,510 450,540 430,530 z"), pigment.Ink.Lighter(0.1))
}

func hoofedBody(c canvas.Canvas, coat canvas.Color, forehand string) canvas.Canvas {
	hooves(part(c, coat.Darker(0.2), farHindLeg))
	hooves(part(c, coat.Darker(0.12), raisedForeleg))
	body := part(c, coat, hindquarters+forehand)
	hooves(body)
	pale(body, "180,412 250,428 336,424", 30)
	inked(body, "168,346 192,384 184,426 | 344,346 326,392 335,438 | 92,492 96,520 92,556")
	heightened(body, "116,392 122,350 156,330 | 200,324 262,333 326,324 | 356,440 357,480 356,520")
	return body
}

// Stag is a red deer, stepping out.
func Stag(c canvas.Canvas) {
	c = sheet(c)
	coat, horn := canvas.Hex(0xb0622f), canvas.Hex(0xf0e2c0)
	pigment.Merged(c, antlers().Map(farSide), horn.Darker(0.16))
	part(c, coat.Lighter(0.5), "122,326! 92,304 66,312! 80,342 104,354! z")
	body := hoofedBody(c, coat, stagForehand)
	fur(body, canvas.Rect(100, 200, 350, 230), pigment.Ink.Alpha(0.22))
	pale(body, "500,226 450,234 430,310 402,400", 32)
	for row := range 3 {
		for x := 140.0 + 15*float64(row); x < 320; x += 30 {
			body.Fill(canvas.Ellipse(x, 348+21*float64(row)+5*canvas.Noise(x, float64(row)), 5.5, 4), pigment.White.Alpha(0.85))
		}
	}
	body.Dot(523, 209, 10, pigment.Ink)
	inked(c, "520,222 502,221 488,215 | 458,234 440,222 434,204")
	pigment.Merged(c, antlers(), pigment.Wash(horn))
	part(c, coat, stagEar).Fill(canvas.Curve("420,170 398,162 376,150").Swell(11), horn)
	eye(c, 463, 188, 0.95)
}

// StagShadow is the stag in one flat paint, as seen against the light.
func StagShadow(c canvas.Canvas, paint canvas.Paint) {
	c = sheet(c)
	c.Fill(antlers(), paint)
	c.Fill(antlers().Map(farSide), paint)
	for _, outline := range []string{hindquarters + stagForehand, farHindLeg, raisedForeleg, stagEar} {
		c.Fill(canvas.Curve(outline), paint)
	}
}

// Unicorn is white, with a blue-grey mane and a red collar.
func Unicorn(c canvas.Canvas) {
	c = sheet(c)
	coat, mane := canvas.Hex(0xfbf7ee), canvas.Hex(0xb9c6dc)
	pigment.Merged(c, canvas.Curve("118,336 72,330 46,290 62,244 58,214").Stroke(9), coat)
	locks(c, "54,226 66,226 60,234", 3, 1.1, mane)
	locks(c, "478,246 490,254", 0.1, 0.8, mane)
	part(c, coat.Darker(0.1), "428,140! 424,112 434,86! 448,112 446,140! z")
	body := hoofedBody(c, coat, "426,385 440,330 434,272 436,228! 466,240 496,262 520,262 527,240 502,200 470,152 432,132 388,152 358,210 338,276 306,314 z")
	fur(body, canvas.Rect(100, 180, 340, 250), pigment.Blue.Alpha(0.14))
	collar := canvas.Curve("330,282! 384,306 446,306! 446,330! 380,330 318,302! z")
	pigment.Outlined(body, collar, pigment.Vermilion)
	for _, stud := range canvas.Polyline("346,302 368,313 392,318 416,320")[0] {
		body.Dot(stud.X, stud.Y, 4.6, pigment.Ochre.Lighter(0.4))
	}
	locks(c, "420,136 400,144 384,160 370,180 360,202 352,226 344,250", 0.95, 1, mane)
	horn := canvas.Polyline("450,140 566,4 468,154 z")
	pigment.Outlined(c, horn, pigment.White)
	for i := range 11 {
		c.Within(horn).At(456+9*float64(i), 142-11.6*float64(i)).Line(-12, 0, 14, -2, 2.6, pigment.Russet)
	}
	part(c, coat, "416,160! 398,132 400,98! 424,122 432,152! z")
	locks(c, "444,138", -0.5, 0.55, mane)
	inked(c, "436,228 424,210 426,188 | 516,258 500,248 488,238 | 510,230 516,234 516,242")
	eye(c, 464, 186, 1)
}
