format: 1
title: Diagrams from slopes and areas
description: Draw the shear from the load, and the moment from the shear, with no equation in x.
method: internal-forces
options: {diagrams: areas}
vary:
  L: {is: 8, from: 6, to: 10, step: 2}
  w: {is: 6, from: 4, to: 10, step: 2}
  P: {is: 16, from: 8, to: 24, step: 4}
  Q: {is: 12, from: 4, to: 16, step: 4}
joints: {A: [0, 0], B: [=L, 0], C: [=L + 2, 0]}
members: [AB, BC]
supports: {A: pin, B: roller}
loads:
  - {member: AB, distributed: =w}
  - {member: AB, force: =P, at: 2}
  - {joint: C, force: =Q}
