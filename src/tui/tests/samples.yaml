title: Samples
curves:
  - name: crunode
    curve: t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)
    tags: [quartic]
  - name: twisted cubic
    curve: t, t^2, t^3
    note: The simplest curve that lies in no plane.
  - name: trefoil
    curve: sin t + 2 sin 2t, cos t - 2 cos 2t, -sin 3t
    tags: [knot]
  - name: large cubic
    curve: 2t^2 + 1, 2t^3, 2t
  - name: ring
    curve: cos t, sin t, 1
  - name: misspelt
    curve: t, t^2, t^^3
