title: Families and irrational numbers
description: With free constants, the group is the one for general values. Particular values can give more.
curves:
  - name: ellipse-family
    curve: a cos(t), b sin(t)
    tags: [plane, conic, free constants]
    note: Two mirror lines, unless a = ±b makes it a circle.
    expect: D2h
  - name: limacon-family
    curve: r = b + a cos(θ)
    tags: [plane, polar, free constants]
    note: Pascal's limaçons. There is a loop for b < a, and a = b gives the cardioid.
    expect: C2v
  - name: conchoid-family
    curve: r = b + a/cos(θ)
    tags: [plane, polar, free constants]
    note: The conchoids of Nicomedes, who trisected angles with them. The line x = a is the asymptote.
    expect: C2v
  - name: hypotrochoid-family
    curve: z = a exp(i t) + b exp(-4 i t)
    tags: [plane, complex, roulette, free constants]
    note: A wheel on a wheel. The frequencies 1 and −4 differ by 5, so every member has five mirror lines.
    expect: D5h
  - name: torus-knot-family
    x: (R + r cos(4t)) cos(3t)
    y: (R + r cos(4t)) sin(3t)
    z: r sin(4t)
    tags: [knot, torus, free constants]
    note: The knot (3, 4) on a torus with any radii R and r.
    expect: D4
  - name: seam-family
    x: a cos(t) + b cos(3t)
    y: a sin(t) - b sin(3t)
    z: c sin(2t)
    tags: [space, free constants]
    note: The seam of a tennis ball lies on a sphere if c² = 4ab. Its symmetry does not need that.
    expect: D2d
  - name: polar-rose-7-3
    curve: r = cos(7θ/3)
    tags: [plane, polar, rose]
    note: Seven overlapping petals. The curve closes after θ has run to 3π.
    expect: D7h
  - name: complex-pinwheel
    curve: z = exp(i t) + exp(5 i t)/3 + (1 + i) exp(-7 i t)/6
    tags: [plane, complex, roulette]
    note: All frequencies leave 1 on division by 4, which gives the turns. The factor 1 + i breaks the mirrors.
    expect: C4h
  - name: fish
    curve: cos(t) - sin(t)^2/sqrt(2), cos(t) sin(t)
    tags: [plane, algebraic]
    note: A negative pedal of an ellipse, taken from a focus.
    expect: C2v
  - name: circular-arc
    bezier: {points: [[1, 0], [1, sqrt(3)], [-1/2, sqrt(3)/2]], weights: [1, 1/2, 1]}
    tags: [plane, bezier, algebraic]
    note: A third of a circle, exactly. With 1.732 for √3 it would be an arc of an ellipse.
    expect: circle
