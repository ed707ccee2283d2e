format: 1
title: Three moments at a time
description: A fixed end, an overhang, and two stiffnesses.
method: three-moment
vary:
  L: {is: 6, from: 4, to: 8}
  M: {is: 8, from: 6, to: 10}
  P: {is: 36, from: 24, to: 60, step: 12}
  w: {is: 12, from: 8, to: 20, step: 4}
  Q: {is: 10, from: 5, to: 15, step: 5}
joints: {A: [0, 0], B: [=L, 0], C: [=L + M, 0], D: [=L + M + 2, 0]}
members: {AB: {}, BC: {I: 2}, CD: {I: 2}}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: AB, force: =P, at: 2}
  - {member: BC, distributed: =w}
  - {joint: D, force: =Q}
