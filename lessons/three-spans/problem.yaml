format: 1
title: Three spans
description: Two joints unbalance each other in turn. Watch the error shrink with every cycle.
units: {force: kN, length: m}
joints: {A: [0, 0], B: [6, 0], C: [15, 0], D: [21, 0]}
members: [AB, BC, CD]
supports: {A: fixed, B: roller, C: roller, D: fixed}
loads:
  - {member: AB, force: 80, at: 3}
  - {member: BC, distributed: 24}
  - {member: CD, distributed: [30, 0]}
