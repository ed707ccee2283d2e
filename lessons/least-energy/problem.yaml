format: 1
title: The thrust that costs least
description: Write the moments in terms of the redundant, and make the strain energy stationary.
method: least-work
vary:
  L: {is: 6, from: 4, to: 10, step: 2}
  h: {is: 4, from: 3, to: 6}
  w: {is: 10, from: 6, to: 20, step: 2}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h], D: [=L, 0]}
members: [AB, BC, CD]
supports: {A: pin, D: pin}
loads:
  - {member: BC, distributed: =w}
