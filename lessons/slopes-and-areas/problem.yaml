format: 1
title: Diagrams from slopes and areas
description: Draw the shear from the load, and the moment from the shear, with no equation in x.
method: internal-forces
options: {diagrams: areas}
joints: {A: [0, 0], B: [8, 0], C: [10, 0]}
members: [AB, BC]
supports: {A: pin, B: roller}
loads:
  - {member: AB, distributed: 6}
  - {member: AB, force: 16, at: 2}
  - {joint: C, force: 12}
