title: Point groups
description: >-
  One curve for each family of groups that a rational curve can have. The groups of the Platonic
  solids never occur, since they cannot act on the real projective line.
curves:
  - name: group-C1
    x: cos(t) + sin(2t)/2
    y: sin(t) + cos(3t)/3
    z: cos(2t)/2 + sin(3t)/4
    tags: [group, trigonometric]
    note: No symmetry but the identity, as for almost every curve.
    expect: C1
  - name: group-Cs
    x: cos(t) + cos(2t)/2
    y: sin(t)
    z: cos(3t)/2
    tags: [group, trigonometric]
    note: One mirror plane, like a face.
    expect: Cs
  - name: group-Ci
    x: cos(t) + sin(3t)/3
    y: sin(t)
    z: cos(3t)/2 + sin(5t)/5
    tags: [group, trigonometric]
    note: A centre and nothing else. Every frequency is odd, so half a period reverses every sign.
    expect: Ci
  - name: group-C3
    x: cos(t) + cos(2t)/3 + sin(4t)/5
    y: sin(t) - sin(2t)/3 - cos(4t)/5
    z: cos(3t)/2
    tags: [group, trigonometric]
    note: The family Cn has rotations about one axis and nothing else, like a fan.
    expect: C3
  - name: group-C4v
    x: 3 cos(t) + cos(3t)
    y: 3 sin(t) - sin(3t)
    z: cos(4t)
    tags: [group, trigonometric]
    note: The family Cnv has an axis and n mirror planes through it, like a pyramid.
    expect: C4v
  - name: group-C3h
    x: cos(2t) + cos(4t)/3 + sin(8t)/5
    y: sin(2t) - sin(4t)/3 - cos(8t)/5
    z: cos(3t)/2
    tags: [group, trigonometric]
    note: The family Cnh has an axis and one mirror plane across it, like a paddle wheel with bent blades.
    expect: C3h
  - name: group-S4
    x: cos(t) + cos(3t)/3 + sin(5t)/5
    y: sin(t) - sin(3t)/3 - cos(5t)/5
    z: cos(2t)/2
    tags: [group, trigonometric]
    note: Congruent to its mirror image, though it has neither a mirror plane nor a centre.
    expect: S4
  - name: group-S6
    x: cos(t) + cos(5t)/3 + sin(7t)/5
    y: sin(t) - sin(5t)/3 - cos(7t)/5
    z: cos(3t) + sin(9t)/2
    tags: [group, trigonometric]
    note: The family S2n is made of the powers of one rotatory reflection. For odd n one is the inversion.
    expect: S6
  - name: group-D4
    x: 3 cos(t) + cos(3t)
    y: 3 sin(t) - sin(3t)
    z: sin(4t)
    tags: [group, trigonometric]
    note: The family Dn has an axis and n half-turns across it, like a twisted prism.
    expect: D4
  - name: group-D3h
    x: cos(2t)
    y: sin(2t)
    z: cos(3t)/2
    tags: [group, cylindrical, trigonometric]
    note: The family Dnh has all the symmetries of a prism.
    expect: D3h
  - name: group-D3d
    x: cos(t)
    y: sin(t)
    z: cos(3t)/2
    tags: [group, cylindrical, trigonometric]
    note: The family Dnd has all the symmetries of an antiprism. Its mirrors lie between its half-turn axes.
    expect: D3d
