format: 1
title: Offsets from a tangent
description: No tangent is level here, so find one tangent's slope first.
method: moment-area
joints: {A: [0, 0], B: [3, 0], C: [9, 0]}
members: {AB: {}, BC: {I: 2}}
supports: {A: pin, C: roller}
loads:
  - {joint: B, force: 36}
find:
  sag: {displacement: B, direction: down}
