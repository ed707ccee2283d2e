format: 1
title: A truss by matrices
description: Code numbers, a matrix for each bar, and one for the whole.
method: stiffness
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [8, 0]}
members: [AC, BC, DC]
supports: {A: pin, B: pin, D: pin}
loads:
  - {joint: C, force: 32, direction: right}
  - {joint: C, force: 43, direction: down}
find:
  drop: {displacement: C, direction: down}
