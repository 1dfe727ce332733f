title: Knots
description: A knot that differs from its mirror image can have direct symmetries only.
curves:
  - name: trefoil
    x: sin(t) + 2 sin(2t)
    y: cos(t) - 2 cos(2t)
    z: -sin(3t)
    tags: [knot, trigonometric]
    note: The simplest knot. It differs from its mirror image, so all six symmetries are direct.
    expect: D3
  - name: figure-eight-knot
    x: (2 + cos(2t)) cos(3t)
    y: (2 + cos(2t)) sin(3t)
    z: sin(4t)
    tags: [knot, trigonometric]
    note: This knot can be deformed into its mirror image, but in this shape no isometry does it.
    expect: D2
  - name: torus-knot-2-3
    x: (3 + cos(3t)) cos(2t)
    y: (3 + cos(3t)) sin(2t)
    z: sin(3t)
    tags: [knot, torus, trigonometric]
    note: The trefoil on a round torus, twice round the axis and three times round the tube.
    expect: D3
  - name: torus-knot-3-2
    x: (2 + cos(2t)) cos(3t)
    y: (2 + cos(2t)) sin(3t)
    z: sin(2t)
    tags: [knot, torus, trigonometric]
    note: A trefoil again, with the two windings swapped. The group belongs to the shape, not the knot.
    expect: D2
  - name: torus-knot-2-5
    x: (8 + 3 cos(5t)) cos(2t)
    y: (8 + 3 cos(5t)) sin(2t)
    z: 3 sin(5t)
    tags: [knot, torus, trigonometric]
    note: The cinquefoil, or Solomon's seal. Its rotations bring in √5.
    expect: D5
  - name: torus-knot-2-7
    x: (4 + cos(7t)) cos(2t)
    y: (4 + cos(7t)) sin(2t)
    z: sin(7t)
    tags: [knot, torus, trigonometric]
    note: The cosine of a seventh of a turn is a cubic irrational, so no square root writes its matrices.
    expect: D7
  - name: torus-knot-3-4
    x: (5 + 2 cos(4t)) cos(3t)
    y: (5 + 2 cos(4t)) sin(3t)
    z: 2 sin(4t)
    tags: [knot, torus, trigonometric]
    note: The first knot in the tables that has no alternating diagram.
    expect: D4
  - name: torus-knot-3-5
    x: (5 + 2 cos(5t)) cos(3t)
    y: (5 + 2 cos(5t)) sin(3t)
    z: 2 sin(5t)
    tags: [knot, torus, trigonometric]
    note: Three strands twisted five times, with ten crossings.
    expect: D5
  - name: turks-head-3-4
    x: (2 + cos(4t)) cos(3t)
    y: (2 + cos(4t)) sin(3t)
    z: sin(8t)/2
    tags: [knot, trigonometric]
    note: From above it looks like the (3, 4) torus knot, but its eight crossings alternate.
    expect: D4
  - name: turks-head-3-5
    x: (2 + cos(5t)) cos(3t)
    y: (2 + cos(5t)) sin(3t)
    z: sin(10t)/2
    tags: [knot, trigonometric]
    note: A three-strand plait closed into a ring of five bights.
    expect: D5
  - name: conformal-trefoil
    let: {w: 5 - 3 sin(2t)}
    x: 4 cos(3t)/w
    y: 4 sin(3t)/w
    z: 3 cos(2t)/w
    tags: [knot, torus, trigonometric]
    note: The stereographic image of a helix in the 3-sphere. Of its infinitely many symmetries, four stay rigid.
    expect: D2
  - name: lissajous-knot
    x: (4 cos(3t) - 3 sin(3t))/5
    y: (40 cos(2t) - 9 sin(2t))/41
    z: cos(7t)
    tags: [knot, trigonometric]
    note: The three-twist knot from three vibrations. One frequency is even, which gives the half-turn.
    expect: C2
  - name: shastri-trefoil
    x: t^3 - 3t
    y: t^4 - 4t^2
    z: t^5 - 10t
    range: [-2.2, 2.2]
    tags: [knot, polynomial]
    note: A trefoil whose ends run off to infinity, in polynomials of degrees 3, 4 and 5.
    expect: C2
  - name: chebyshev-figure-eight
    x: 4t^3 - 3t
    y: 16t^5 - 20t^3 + 5t
    z: 64t^7 - 112t^5 + 56t^3 - 7t
    range: [-1.02, 1.02]
    tags: [knot, polynomial]
    note: Three odd Chebyshev polynomials. The inversion shows that the figure-eight is its own mirror image.
    expect: Ci
  - name: trautwein-trefoil
    x: 0.41 cos(t) - 0.18 sin(t) - 0.83 cos(2t) - 0.83 sin(2t) - 0.11 cos(3t) + 0.27 sin(3t)
    y: 0.36 cos(t) + 0.27 sin(t) - 1.13 cos(2t) + 0.30 sin(2t) + 0.11 cos(3t) - 0.27 sin(3t)
    z: 0.45 sin(t) - 0.30 cos(2t) + 1.13 sin(2t) - 0.11 cos(3t) + 0.27 sin(3t)
    tags: [knot, trigonometric]
    note: A trefoil given to two decimals. They are read exactly, and leave it no symmetry.
    expect: C1
