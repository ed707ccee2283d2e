format: 1
title: A three-pinned frame
description: Four reactions, and a hinge that gives the fourth equation. Then follow N, V and M round the frame.
method: internal-forces
joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
members: [AB, BC, CD, DE]
hinges: [C]
supports: {A: pin, E: pin}
loads:
  - {member: BC, distributed: 10}
  - {joint: B, force: 12, direction: right}
