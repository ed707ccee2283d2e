format: 1
title: Swap the load and the gauge
description: One deflected shape gives the movement of one point under any loads at all.
method: reciprocal
vary:
  L: {is: 8, from: 6, to: 12, step: 2}
  P: {is: 12, from: 6, to: 24, step: 6}
  Q: {is: 20, from: 10, to: 40, step: 10}
joints: {A: [0, 0], B: [=L / 2, 0], C: [=L, 0]}
members: [AB, BC]
supports: {A: pin, C: roller}
loads:
  - {member: AB, force: =P, at: 2}
  - {member: BC, force: =Q, at: 1}
find:
  sag: {displacement: B, direction: down}
