title: Lissajous and Fourier knots
description: Sums of a few waves, whose phases have irrational sines and cosines.
curves:
  - name: lissajous-three-twist
    curve: cos(3t + 0.7), cos(2t + 0.2), cos(7t)
    tags: [knot, lissajous, phases]
    note: The knot 5₂. With one even frequency, t ↦ t + π is a half-turn whatever the phases are.
    expect: C2
  - name: lissajous-stevedore
    curve: cos(3t + 1.5), cos(2t + 0.2), cos(5t)
    tags: [knot, lissajous, phases]
    note: The stevedore's knot, 6₁, with a half-turn about the y-axis.
    expect: C2
  - name: lissajous-square-knot
    curve: cos(3t + 0.7), cos(5t + 1), cos(7t)
    tags: [knot, lissajous, phases]
    note: A trefoil joined to its mirror image. Three odd frequencies give a centre of symmetry.
    expect: Ci
  - name: lissajous-family
    curve: cos(3t + p), cos(4t + q), cos(7t)
    tags: [lissajous, phases, free constants]
    note: The phases p and q decide which knot this is. The half-turn is there for all of them.
    expect: C2
  - name: fourier-trefoil
    curve: cos(2t), cos(3t + 1/2), (cos(5t + 1/2) + sin(3t + 1/2))/2
    tags: [knot, fourier, phases]
    note: No trefoil is a Lissajous knot, but a second wave in z makes one.
    expect: C2
  - name: fourier-cinquefoil
    curve: cos(2t), cos(5t + pi/4), cos(2t + pi/2) + cos(3t + pi/5)
    tags: [knot, fourier, phases, algebraic]
    note: The torus knot (2, 5) from four waves. In this shape it keeps none of its symmetry.
    expect: C1
