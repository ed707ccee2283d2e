format: 1
title: A three-pinned frame
description: Four reactions, and a hinge that gives the fourth equation. Then follow N, V and M round the frame.
method: internal-forces
vary:
  a: {is: 4, from: 3, to: 6}
  h: {is: 4, from: 3, to: 5}
  w: {is: 10, from: 6, to: 16, step: 2}
  H: {is: 12, from: 6, to: 24, step: 6}
joints: {A: [0, 0], B: [0, =h], C: [=a, =h], D: [=2 * a, =h], E: [=2 * a, 0]}
members: [AB, BC, CD, DE]
hinges: [C]
supports: {A: pin, E: pin}
loads:
  - {member: BC, distributed: =w}
  - {joint: B, force: =H, direction: right}
