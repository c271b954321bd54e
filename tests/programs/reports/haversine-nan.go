package main

import (
	"fmt"
	. "math"
)

const earthRadius = 6371e3

type LatLng struct{ Lat, Lng float64 }

func rad(d float64) float64 { return d * Pi / 180 }

func cosines(a, b LatLng) float64 {
	return earthRadius * Acos(Sin(rad(a.Lat))*Sin(rad(b.Lat))+Cos(rad(a.Lat))*Cos(rad(b.Lat))*Cos(rad(b.Lng-a.Lng)))
}

func haversine(a, b LatLng) float64 {
	dLat, dLng := rad(b.Lat-a.Lat), rad(b.Lng-a.Lng)
	h := Pow(Sin(dLat/2), 2) + Cos(rad(a.Lat))*Cos(rad(b.Lat))*Pow(Sin(dLng/2), 2)
	return 2 * earthRadius * Atan2(Sqrt(h), Sqrt(1-h))
}

func main() {
	places := []LatLng{{51.5007, -0.1246}, {40.6892, -74.0445}, {-33.8568, 151.2153}, {12.0004, 8.5}}
	for _, a := range places {
		for _, b := range places[1:] {
			fmt.Println(a, b, cosines(a, b), haversine(a, b))
		}
	}
}
