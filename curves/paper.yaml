title: The paper's curves
curves:
  - name: crunode
    x: t/(t^4 + 1)
    y: t^2/(t^4 + 1)
    z: t^3/(t^4 + 1)
    tags: [paper, quartic]
    expect: C2v
  - name: twisted-cubic
    x: t
    y: t^2
    z: t^3
    tags: [paper, cubic]
    expect: C2
  - name: daisy-8
    let: {u: (1 - t^2)/(1 + t^2), v: 2t/(1 + t^2)}
    x: u(u^2 - v^2)
    y: v(u^2 - v^2)
    z: (1 - t^8)/(1 + t^8)
    tags: [paper, daisy]
    expect: C2h
