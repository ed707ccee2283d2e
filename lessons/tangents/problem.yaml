format: 1
title: Offsets from a tangent
description: No tangent is level here, so find one tangent's slope first.
method: moment-area
vary:
  a: {is: 3, from: 2, to: 4}
  b: {is: 6, from: 4, to: 8}
  P: {is: 36, from: 12, to: 60, step: 12}
joints: {A: [0, 0], B: [=a, 0], C: [=a + b, 0]}
members: {AB: {}, BC: {I: 2}}
supports: {A: pin, C: roller}
loads:
  - {joint: B, force: =P}
find:
  sag: {displacement: B, direction: down}
