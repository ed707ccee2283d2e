format: 1
title: The elastic curve
description: Two regions, four constants, and a greatest deflection that is not under the load.
method: double-integration
vary:
  L: {is: 6, from: 5, to: 10}
  a: {is: 4, from: 2, to: 7}
  P: {is: 18, from: 6, to: 30, step: 6}
require: [a < L - 1, 2 * a != L]
joints: {A: [0, 0], B: [=L, 0]}
members: [AB]
supports: {A: pin, B: roller}
loads:
  - {member: AB, force: =P, at: =a}
find:
  turn: {rotation: A}
