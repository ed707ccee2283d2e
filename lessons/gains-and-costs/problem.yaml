format: 1
title: What indeterminacy gains and costs
description: Solve this beam by any method that you like, and enter only the results.
method: exact
vary:
  L: {is: 6, from: 4, to: 10}
  w: {is: 12, from: 8, to: 24, step: 4}
joints: {A: [0, 0], B: [=L, 0], C: [=2 * L, 0]}
members: [AB, BC]
supports: {A: pin, B: roller, C: roller}
loads:
  - {member: AB, distributed: =w}
  - {member: BC, distributed: =w}
find:
  sag: {displacement: AB, at: =L / 2}
