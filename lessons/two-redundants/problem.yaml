format: 1
title: Two redundants
description: Each redundant moves the other's release, so the equations are solved together.
method: force-method
vary:
  L: {is: 6, from: 4, to: 8}
  h: {is: 4, from: 3, to: 6}
  w: {is: 12, from: 6, to: 24, step: 3}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h]}
members: [AB, BC]
supports: {A: fixed, C: pin}
loads:
  - {member: BC, distributed: =w}
