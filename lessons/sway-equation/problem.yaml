format: 1
title: A sway and its shear equation
description: The columns' chords turn, and the sideways forces give one more equation.
method: slope-deflection
vary:
  L: {is: 6, from: 4, to: 8}
  h: {is: 4, from: 3, to: 6}
  w: {is: 6, from: 2, to: 10, step: 2}
  H: {is: 18, from: 6, to: 30, step: 6}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h], D: [=L, 0]}
members: {AB: {}, BC: {I: 1.5}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: AB, distributed: =w, direction: right}
  - {joint: B, force: =H, direction: right}
find:
  sway: {displacement: B, direction: right}
