format: 1
title: Shear and moment at a cut
description: One free body for each length between loads gives V(x) and M(x).
method: internal-forces
vary:
  L: {is: 8, from: 6, to: 10}
  a: {is: 2, from: 1, to: 3}
  P: {is: 16, from: 8, to: 24, step: 4}
  w: {is: 6, from: 4, to: 12, step: 2}
joints: {A: [0, 0], B: [=L, 0]}
members: [AB]
supports: {A: pin, B: roller}
loads:
  - {member: AB, force: =P, at: =a}
  - {member: AB, distributed: =w}
find:
  greatest: {bending: AB, at: peak}
