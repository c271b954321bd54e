package main

import "fmt"

type Vec2 struct{ X, Y float32 }

func (v Vec2) Add(o Vec2) Vec2      { return Vec2{v.X + o.X, v.Y + o.Y} }
func (v Vec2) Scale(s float32) Vec2 { return Vec2{v.X * s, v.Y * s} }

type Body struct {
	Pos, Vel Vec2
}

type Ball struct {
	Body
	bounces uint8
}

const dt = 1.0 / 60

var gravity = Vec2{Y: -9.81}

func (b *Body) Step() {
	b.Vel = b.Vel.Add(gravity.Scale(dt))
	b.Pos = b.Pos.Add(b.Vel.Scale(dt))
}

func main() {
	ball := &Ball{Body: Body{Pos: Vec2{0, 10}, Vel: Vec2{1.3, 0}}}
	var t float32
	for frame := range 1200 {
		ball.Step()
		t += dt
		if ball.Pos.Y < 0 {
			ball.Pos.Y, ball.Vel.Y = 0, -ball.Vel.Y*0.8
			ball.bounces++
		}
		if frame%200 == 199 {
			fmt.Printf("t=%v %+v\n", t, *ball)
		}
	}
}
