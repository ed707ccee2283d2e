format: 1
title: Continuous beam
units: {force: kN, length: m}
joints: {A: [0, 0], B: [5, 0], C: [11, 0], D: [15, 0]}
members: [AB, BC, CD]
supports: {A: fixed, B: roller, C: roller, D: roller}
loads:
  - {member: AB, force: 40, at: 2}
  - {member: BC, distributed: 12}
