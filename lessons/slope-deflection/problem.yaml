format: 1
title: Rotations as the unknowns
description: Write each end moment in terms of one joint's rotation, then balance that joint.
method: slope-deflection
joints: {A: [0, 0], B: [6, 0], C: [10, 0]}
members: [AB, BC]
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: AB, distributed: 20}
  - {member: BC, force: 32, at: 2}
find:
  turn: {rotation: C}
