title: Space curves
description: Classic curves on spheres, cylinders and cones, and a few from geometric design.
curves:
  - name: viviani
    x: 1 + cos(t)
    y: sin(t)
    z: 2 sin(t/2)
    tags: [spherical, quartic, trigonometric]
    note: Where a sphere meets a cylinder of half its radius that touches it from inside.
    expect: C2v
  - name: tennis-ball
    x: 2 sin(t) + sin(3t)
    y: 2 cos(t) - cos(3t)
    z: sqrt(8) cos(2t)
    tags: [spherical, trigonometric]
    note: The seam of a ball. A quarter-turn with a reflection swaps the two halves that it bounds.
    expect: D2d
  - name: hippopede
    x: 3 + cos(t)
    y: sin(t)
    z: sqrt(12) sin(t/2)
    tags: [spherical, quartic, trigonometric]
    note: A figure of eight on a sphere, with which Eudoxus modelled the backward motion of the planets.
    expect: C2v
  - name: clelia-2
    x: sin(2t) cos(t)
    y: sin(2t) sin(t)
    z: cos(2t)
    tags: [spherical, trigonometric]
    note: Latitude changes twice as fast as longitude. From above it is a rose of four petals.
    expect: D2d
  - name: clelia-3
    x: sin(3t) cos(t)
    y: sin(3t) sin(t)
    z: cos(3t)
    tags: [spherical, trigonometric]
    note: With an odd ratio the petals of the two hemispheres line up, and the equator becomes a mirror.
    expect: D3h
  - name: spherical-spiral
    x: sin(t) cos(8t)
    y: sin(t) sin(8t)
    z: cos(t)
    tags: [spherical, trigonometric]
    note: Four turns from pole to pole, and four back.
    expect: C2h
  - name: spherical-nephroid
    x: 3 cos(t) - cos(3t)
    y: 3 sin(t) - sin(3t)
    z: sqrt(12) cos(t)
    tags: [spherical, helix, trigonometric]
    note: A curve of constant slope on a sphere. From above it is a nephroid.
    expect: C2h
  - name: spherical-cardioid
    x: 2 cos(t) - cos(2t)
    y: 2 sin(t) - sin(2t)
    z: sqrt(8) cos(t/2)
    tags: [spherical, helix, trigonometric]
    note: A curve of constant slope on a sphere, whose two halves lie over one cardioid.
    expect: C2v
  - name: satellite-track
    x: cos(t) cos(3t) + 3 sin(t) sin(3t)/5
    y: -sin(t) cos(3t) + 3 cos(t) sin(3t)/5
    z: 4 sin(3t)/5
    tags: [spherical, trigonometric]
    note: The ground track of a satellite that flies three inclined circular orbits a day.
    expect: D3h
  - name: spherical-wave
    let: {w: 9 + cos(5t)^2}
    x: (9 - cos(5t)^2) cos(t)/w
    y: (9 - cos(5t)^2) sin(t)/w
    z: 6 cos(5t)/w
    tags: [spherical, trigonometric]
    note: Five waves along the equator, with the symmetry of a pentagonal antiprism.
    expect: D5d
  - name: pancake
    x: cos(t)
    y: sin(t)
    z: cos(2t)/2
    tags: [cylindrical, quartic, trigonometric]
    note: The rim of a saddle, where a hyperbolic paraboloid meets a cylinder.
    expect: D2d
  - name: crown-5
    x: cos(t)
    y: sin(t)
    z: (3 cos(5t) + 4 sin(5t))/10
    tags: [cylindrical, trigonometric]
    note: Five waves on a cylinder, out of phase with the axes. Its mirrors need a number field of degree 5.
    expect: D5d
  - name: horopter
    x: 2/(1 + t^2)
    y: 2t/(1 + t^2)
    z: t
    tags: [cylindrical, cubic]
    note: A twisted cubic on a circular cylinder, from the theory of vision with two eyes.
    expect: C2
  - name: skew-hyperbola
    x: 1/(t - 1)
    y: 1/t
    z: 1/(t + 1)
    tags: [cubic]
    note: A twisted cubic with three real asymptotes, one parallel to each axis.
    expect: C2
  - name: conical-rose
    x: cos(3t) cos(2t)
    y: cos(3t) sin(2t)
    z: cos(3t)
    tags: [conical, trigonometric]
    note: A rose lifted onto a double cone, whose vertex it passes six times.
    expect: D3d
  - name: lissajous-1-2-3
    x: sin(t)
    y: sin(2t)
    z: cos(3t)
    tags: [trigonometric]
    note: Three vibrations at right angles. Each half-turn flips the signs of two of them.
    expect: D2
  - name: enneper-boundary
    x: 2 cos(t) - 8 cos(3t)/3
    y: -2 sin(t) - 8 sin(3t)/3
    z: 4 cos(2t)
    tags: [trigonometric]
    note: The image of the circle of radius 2 on Enneper's minimal surface, whose group it shares.
    expect: D2d
  - name: mobius-band-edge
    x: (3 + cos(t/2)) cos(t)
    y: (3 + cos(t/2)) sin(t)
    z: sin(t/2)
    tags: [torus, trigonometric]
    note: The one edge of a Möbius band. It goes round twice before it closes.
    expect: C2
  - name: toroidal-coil
    x: (4 + cos(12t)) cos(t)
    y: (4 + cos(12t)) sin(t)
    z: sin(12t)
    tags: [torus, trigonometric]
    note: A spring bent into a ring. It is unknotted, but its twist rules out every mirror.
    expect: D12
  - name: bezier-arch
    bezier: {points: [[0, 0, 0], [1, 2, 1], [2, 2, -1], [3, 0, 0]], weights: [1, 2, 2, 1]}
    tags: [bezier, cubic]
    note: A half-turn reverses the control polygon and keeps the weights, so it reverses the curve.
    expect: C2
  - name: bezier-cube-path
    bezier: {points: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]]}
    tags: [bezier, cubic, polynomial]
    note: Its control polygon follows three edges of a cube, and the half-turn's axis is slanted.
    expect: C2
