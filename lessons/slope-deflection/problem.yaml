format: 1
title: Rotations as the unknowns
description: Write each end moment in terms of one joint's rotation, then balance that joint.
method: slope-deflection
vary:
  L: {is: 6, from: 4, to: 8}
  M: {is: 4, from: 3, to: 6}
  w: {is: 20, from: 10, to: 30, step: 5}
  P: {is: 32, from: 16, to: 64, step: 8}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0]}
members: [AB, BC]
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: AB, distributed: =w}
  - {member: BC, force: =P, at: =M / 2}
find:
  turn: {rotation: C}
