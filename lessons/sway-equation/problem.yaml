format: 1
title: A sway and its shear equation
description: The columns' chords turn, and the sideways forces give one more equation.
method: slope-deflection
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: {AB: {}, BC: {I: 1.5}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {member: AB, distributed: 6, direction: right}
  - {joint: B, force: 18, direction: right}
find:
  sway: {displacement: B, direction: right}
