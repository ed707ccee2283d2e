format: 1
title: Three members at a joint
description: The wall holds the beam still, so the frame cannot sway. The column takes its share at B.
units: {force: kN, length: m}
vary:
  L: {is: 6, from: 5, to: 8}
  M: {is: 5, from: 4, to: 6}
  h: {is: 4, from: 3, to: 5}
  w: {is: 28, from: 12, to: 36, step: 4}
  P: {is: 32, from: 16, to: 64, step: 8}
joints: {A: [0, =h], B: [=L, =h], C: [=L + M, =h], D: [=L, 0]}
members: {AB: {I: 3}, BC: {I: 2}, DB: {}}
supports: {A: fixed, C: roller, D: fixed}
loads:
  - {member: AB, distributed: =w}
  - {member: BC, force: =P, at: =M / 2}
