title: Instructive cases
description: Curves on which a step of the algorithm does something unusual. Look at their steps.
curves:
  - name: speed-check-fails
    x: 15t^7 + 35t^6 - 210t^4 - 420t^3 - 420t^2
    y: 35t^6 + 126t^5 + 210t^4 - 420t^2 - 840t
    z: 15t^7 + 35t^6 + 42t^5 + 140t^3 + 420t^2 + 840t
    tags: [instructive, polynomial]
    note: t ↦ -t keeps curvature and torsion but not speed, so the speed check cannot be left out.
    expect: C1
  - name: constant-curvature
    x: -sin(11t)/22 - 2 sin(t) - sin(5t)/2
    y: cos(11t)/22 - 2 cos(t) + cos(5t)/2
    z: cos(6t)/3
    tags: [instructive, trigonometric]
    note: A Salkowski curve. Its curvature is constant, so K = 0 and torsion alone decides.
    expect: C6v
  - name: constant-torsion
    x: 16 sin(t) - 12 sin(5t) + 128 sin(7t)/35 + 4 sin(11t)/11 - 32 sin(17t)/85
    y: 16 cos(t) + 12 cos(5t) + 128 cos(7t)/35 - 4 cos(11t)/11 + 32 cos(17t)/85
    z: -32 sin(12t)/15
    tags: [instructive, trigonometric]
    note: A closed curve of constant torsion. An opposite symmetry would flip its sign, so there is none.
    expect: D6
  - name: helical-cubic
    x: 3t - t^3
    y: 3t^2
    z: 3t + t^3
    tags: [instructive, helix, cubic, polynomial]
    note: Torsion equals curvature, and G has a factor that is not Möbius-like.
    expect: C2
  - name: traced-twice
    x: t^2
    y: t^4
    z: t^6
    tags: [instructive, improper, polynomial]
    note: Improper. It runs over half of the twisted cubic twice; the half-turn belongs to the whole cubic.
    expect: C2
  - name: traced-thrice
    let: {u: (t^3 - 2)/(t^2 + t + 1)}
    x: u/(u^4 + 1)
    y: u^2/(u^4 + 1)
    z: u^3/(u^4 + 1)
    tags: [instructive, improper]
    note: The crunode behind a cubic change of parameter, which is found and undone first.
    expect: C2v
  - name: near-miss
    let: {u: (1 - t^2)/(1 + t^2), v: 2t/(1 + t^2)}
    x: u (u^2 - v^2)
    y: v (u^2 - v^2)
    z: (1 - t^8)/(1 + t^8) + v/10^30
    tags: [instructive]
    note: The daisy of degree 8, disturbed by 10^-30. Floating point sees four symmetries; two are real.
    expect: Ci
  - name: rational-third-turn
    x: t
    y: 1/(1 - t)
    z: (t - 1)/t
    tags: [instructive, cubic]
    note: t ↦ 1/(1 - t) has order 3 and cycles the coordinates, so a third of a turn needs no √3.
    expect: D3
  - name: pole-at-zero
    x: 1/t
    y: 1/t^2
    z: 1/t^3
    tags: [instructive, cubic]
    note: The twisted cubic again, undefined at t = 0, where the paper evaluates its frames.
    expect: C2
  - name: flat-at-zero
    x: t
    y: t^3
    z: t^5
    tags: [instructive, polynomial]
    note: Its curvature vanishes at its centre, so there is no Frenet frame at t = 0.
    expect: Ci
  - name: tilted-ellipse
    x: 2/(t^2 + 1)
    y: (2t^2 + 2t + 2)/(t^2 + 1)
    z: (2t^2 + 4t + 4)/(t^2 + 1)
    tags: [instructive, plane, conic]
    note: Planar, though in no coordinate plane, and with irrational axes.
    expect: D2h
  - name: tilted-circle
    x: 3 cos(t)
    y: 5 sin(t)
    z: 4 cos(t)
    tags: [instructive, plane, conic, trigonometric]
    note: A circle has infinitely many symmetries, so it is described instead.
    expect: circle
  - name: disguised-line
    x: t^3
    y: 2t^3 + 1
    z: -t^3
    tags: [instructive, improper, polynomial]
    note: A straight line, in a parametrization of degree 3.
    expect: line
