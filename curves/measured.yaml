title: Measured
description: Splines, scans and formulas without an exact form. Their symmetry holds within a tolerance.
curves:
  - name: guitar-pick
    spline:
      degree: 3
      closed: true
      points: [[0, -2.3], [1.1, -0.9], [1.9, 0.9], [1.3, 1.8], [0, 1.9], [-1.3, 1.8], [-1.9, 0.9], [-1.1, -0.9]]
    tags: [measured, spline, plane]
    note: A closed cubic B-spline whose control points have a mirror, as a designer would place them.
    expect: C2v
  - name: three-digit-propeller
    spline:
      degree: 3
      closed: true
      points:
        [[0.4, -0.3, -0.3], [2.6, -1, -0.5], [3, 0.9, 0.5], [0.7, 0.4, 0.2],
         [0.06, 0.496, -0.3], [-0.434, 2.752, -0.5], [-2.279, 2.148, 0.5], [-0.696, 0.406, 0.2],
         [-0.46, -0.196, -0.3], [-2.166, -1.752, -0.5], [-0.721, -3.048, 0.5], [-0.004, -0.806, 0.2]]
    tags: [measured, spline]
    note: One blade was turned by 120° and rounded to three decimals, so no symmetry is exact.
    expect: C3
  - name: rounded-nurbs-circle
    spline:
      degree: 2
      points: [[0, -1], [1.732, -1], [0.866, 0.5], [0, 2], [-0.866, 0.5], [-1.732, -1], [0, -1]]
      weights: [1, 0.5, 1, 0.5, 1, 0.5, 1]
      knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 3]
    tags: [measured, spline, plane]
    note: The circle on a triangle of control points, with 1.732 for √3. Go down the ladder to see what it really is.
    expect: circle
  - name: nearly-square-frame
    spline:
      degree: 2
      closed: true
      points: [[1.04, 1], [0, 1], [-1.04, 1], [-1.04, 0], [-1.04, -1], [0, -1], [1.04, -1], [1.04, 0]]
    tags: [measured, spline, plane]
    note: It is 4% wider than high. One rung up the ladder it has the symmetry of a square.
    expect: D2h
  - name: surveyed-star
    samples:
      [[0, 10.02], [-2.25, 3.08], [-9.5, 3.1], [-3.64, -1.17], [-5.89, -8.08], [0.01, -3.83],
       [5.87, -8.1], [3.62, -1.19], [9.53, 3.08], [2.24, 3.1], [0, 10.02]]
    tolerance: 0.005
    tags: [measured, samples, plane]
    note: The ten corners of a five-pointed star, each read off a ruler with a small error.
    expect: D5h
  - name: dented-gear
    curve: r = 4 + tanh(3 cos(9t))/2 - exp(300 (cos(t - 1.4) - 1))/6; r cos(t), r sin(t)
    range: [0, 2pi]
    tolerance: 0.02
    tags: [measured, formula, plane]
    note: One of its nine teeth has a dent. The picture shows where the curve departs most from its group.
    expect: D9h
  - name: spring
    curve: cos(t), sin(t), t/7
    range: [0, 19]
    tags: [measured, formula]
    note: A helix has screw motions, but a piece of it keeps only the half-turn that swaps its ends.
    expect: C2
  - name: tennis-ball-seam
    curve: a = 0.9 cos(2t); b = t + 0.45 sin(4t); cos(a) cos(b), cos(a) sin(b), sin(a)
    range: [0, 2pi]
    tags: [measured, formula, sphere]
    note: A curve on a sphere, given by its latitude and longitude, that cuts it into two congruent halves.
    expect: D2d
