format: 1
title: Reactions of a compound beam
description: The whole beam has four unknowns. Split it at the hinge, and one part has only three.
method: equilibrium
vary:
  L: {is: 6, from: 4, to: 8}
  c: {is: 2, from: 1, to: 2}
  M: [6, 3, 9]
  P: {is: 30, from: 10, to: 60, step: 10}
  w: {is: 12, from: 6, to: 18, step: 3}
joints: {A: [0, 0], B: [=L, 0], C: [=L + c, 0], D: [=L + c + M, 0]}
members: [AB, BC, CD]
hinges: [C]
supports: {A: pin, B: roller, D: roller}
loads:
  - {member: AB, force: =P, at: 2}
  - {member: CD, distributed: [0, =w]}
