format: 1
title: A truss by matrices
description: Code numbers, a matrix for each bar, and one for the whole.
method: stiffness
kind: truss
vary:
  a: {is: 4, from: 3, to: 6}
  h: {is: 3, from: 2, to: 4}
  H: {is: 32, from: 16, to: 48, step: 8}
  P: {is: 43, from: 20, to: 60}
joints: {A: [0, 0], B: [=a, 0], C: [=a, =h], D: [=2 * a, 0]}
members: [AC, BC, DC]
supports: {A: pin, B: pin, D: pin}
loads:
  - {joint: C, force: =H, direction: right}
  - {joint: C, force: =P, direction: down}
find:
  drop: {displacement: C, direction: down}
