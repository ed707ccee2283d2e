format: 1
title: A sloping leg
description: As this frame sways, B drops and the beam tilts. A displacement diagram says by how much.
units: {force: kN, length: m}
vary:
  L: {is: 6, from: 4, to: 8}
  w: {is: 16, from: 8, to: 24, step: 4}
joints: {A: [0, 0], B: [3, 4], C: [=3 + L, 4], D: [=3 + L, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, distributed: =w}
