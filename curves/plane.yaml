title: Plane curves
description: Seen in space, each has its own plane as a mirror, which doubles its group.
curves:
  - name: farris-wheels
    x: cos(t) - cos(6t)/2 + sin(14t)/3
    y: sin(t) - sin(6t)/2 + cos(14t)/3
    tags: [plane, trigonometric]
    note: Wheels on wheels with frequencies 1, 6 and -14. All leave 1 on division by 5, hence five-fold.
    expect: C5h
  - name: parabola
    x: t
    y: t^2
    tags: [plane, conic, polynomial]
    note: In space its one mirror line acts twice, as a mirror plane and as a half-turn.
    expect: C2v
  - name: ellipse
    x: 5 cos(t)
    y: 3 sin(t)
    tags: [plane, conic, trigonometric]
    note: Four symmetries in the plane and eight in space, as for a brick.
    expect: D2h
  - name: hyperbola
    x: t
    y: 1/t
    tags: [plane, conic]
    note: Its two branches are one algebraic curve, and half of the symmetries swap them.
    expect: D2h
  - name: folium
    x: 3t/(1 + t^3)
    y: 3t^2/(1 + t^3)
    tags: [plane, cubic]
    note: The folium of Descartes, x³ + y³ = 3xy. Swapping x and y is t ↦ 1/t.
    expect: C2v
  - name: cissoid
    x: 2t^2/(1 + t^2)
    y: 2t^3/(1 + t^2)
    tags: [plane, cubic]
    note: The cissoid of Diocles, invented to double the cube.
    expect: C2v
  - name: strophoid
    x: (t^2 - 1)/(t^2 + 1)
    y: t (t^2 - 1)/(t^2 + 1)
    tags: [plane, cubic]
    note: The right strophoid. The tangents at its node are perpendicular.
    expect: C2v
  - name: oblique-strophoid
    let: {r: (t^2 - 1)/((t^2 + 1)(t + 2))}
    x: r
    y: t r
    tags: [plane, cubic]
    note: Tilting the asymptote of a strophoid costs it its mirror line.
    expect: Cs
  - name: witch-of-agnesi
    x: 2t
    y: 2/(1 + t^2)
    tags: [plane, cubic]
    note: Up to scale, the graph of the Cauchy distribution.
    expect: C2v
  - name: serpentine
    x: t
    y: 4t/(1 + t^2)
    tags: [plane, cubic]
    note: Newton's serpentine has a centre but no mirror line.
    expect: C2h
  - name: tschirnhausen-cubic
    x: 3t^2
    y: 3t - t^3
    tags: [plane, cubic, polynomial]
    note: Its speed is the polynomial 3(1 + t²), so its arc length is a polynomial too.
    expect: C2v
  - name: semicubical-parabola
    x: t^2
    y: t^3
    tags: [plane, cubic, polynomial]
    note: The simplest cusp, and up to scale the evolute of a parabola.
    expect: C2v
  - name: trident
    x: t
    y: t^2 + 1/t
    tags: [plane, cubic]
    note: Newton's trident has no symmetry in the plane. In space the mirror in that plane remains.
    expect: Cs
  - name: lemniscate
    x: cos(t)/(1 + sin(t)^2)
    y: sin(t) cos(t)/(1 + sin(t)^2)
    tags: [plane, quartic, trigonometric]
    note: Bernoulli's lemniscate, the inverse of a rectangular hyperbola in its centre.
    expect: D2h
  - name: gerono-lemniscate
    x: cos(t)
    y: sin(t) cos(t)
    tags: [plane, quartic, trigonometric]
    note: A figure of eight that is one of the shadows of Viviani's curve.
    expect: D2h
  - name: cardioid
    x: 2 cos(t) - cos(2t)
    y: 2 sin(t) - sin(2t)
    tags: [plane, quartic, roulette, trigonometric]
    note: Traced by a point of a circle that rolls round an equal circle.
    expect: C2v
  - name: limacon
    x: (1 + 2 cos(t)) cos(t)
    y: (1 + 2 cos(t)) sin(t)
    tags: [plane, quartic, roulette, trigonometric]
    note: The limaçon of Pascal, with the inner loop that trisects angles.
    expect: C2v
  - name: deltoid
    x: 2 cos(t) + cos(2t)
    y: 2 sin(t) - sin(2t)
    tags: [plane, quartic, roulette, trigonometric]
    note: The Simson lines of any triangle, however lopsided, envelop this curve.
    expect: D3h
  - name: astroid
    x: cos(t)^3
    y: sin(t)^3
    tags: [plane, roulette, trigonometric]
    note: The envelope of a ladder that slides down a wall.
    expect: D4h
  - name: nephroid
    x: 3 cos(t) - cos(3t)
    y: 3 sin(t) - sin(3t)
    tags: [plane, roulette, trigonometric]
    note: Half of it is the bright curve that sunlight draws in a cup.
    expect: D2h
  - name: hypotrochoid-star
    x: 2 cos(3t) + 5 cos(2t)
    y: 2 sin(3t) - 5 sin(2t)
    tags: [plane, roulette, trigonometric]
    note: A five-pointed star from a circle of radius 3 that rolls inside one of radius 5.
    expect: D5h
  - name: epitrochoid-7
    x: 3 cos(t) - cos(8t)
    y: 3 sin(t) - sin(8t)
    tags: [plane, roulette, trigonometric]
    note: The frequencies 1 and 8 differ by 7, and so it has seven loops.
    expect: D7h
  - name: quadrifolium
    x: cos(2t) cos(t)
    y: cos(2t) sin(t)
    tags: [plane, rose, trigonometric]
    note: The rose r = cos 2θ. An even frequency gives twice as many petals.
    expect: D4h
  - name: rose-5
    x: cos(5t) cos(t)
    y: cos(5t) sin(t)
    tags: [plane, rose, trigonometric]
    note: The rose r = cos 5θ, which closes after half a turn of θ.
    expect: D5h
  - name: lissajous-3-2
    x: cos(3t)
    y: sin(2t)
    tags: [plane, trigonometric]
    note: What an oscilloscope shows for two tones a perfect fifth apart.
    expect: D2h
  - name: heart
    x: 16 sin(t)^3
    y: 13 cos(t) - 5 cos(2t) - 2 cos(3t) - cos(4t)
    tags: [plane, trigonometric]
    note: x is odd in t and y is even, and that is its only symmetry in the plane.
    expect: C2v
