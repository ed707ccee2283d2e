format: 1
title: Three spans
description: Two joints unbalance each other in turn. Watch the error shrink with every cycle.
units: {force: kN, length: m}
vary:
  L: {is: 6, from: 4, to: 8}
  M: {is: 9, from: 7, to: 10}
  P: {is: 80, from: 40, to: 120, step: 20}
  w: {is: 24, from: 12, to: 30, step: 6}
  q: {is: 30, from: 20, to: 40, step: 10}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0], D: [=2 * L + M, 0]}
members: [AB, BC, CD]
supports: {A: fixed, B: roller, C: roller, D: fixed}
loads:
  - {member: AB, force: =P, at: =L / 2}
  - {member: BC, distributed: =w}
  - {member: CD, distributed: [=q, 0]}
