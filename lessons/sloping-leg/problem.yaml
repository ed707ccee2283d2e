format: 1
title: A sloping leg
description: As this frame sways, B drops and the beam tilts. A displacement diagram says by how much.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [3, 4], C: [9, 4], D: [9, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads:
  - {member: BC, distributed: 16}
