format: 1
title: The elastic curve
description: Two regions, four constants, and a greatest deflection that is not under the load.
method: double-integration
joints: {A: [0, 0], B: [6, 0]}
members: [AB]
supports: {A: pin, B: roller}
loads:
  - {member: AB, force: 18, at: 4}
find:
  turn: {rotation: A}
