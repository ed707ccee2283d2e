format: 1
title: Three moments at a time
description: A fixed end, an overhang, and two stiffnesses.
method: three-moment
joints: {A: [0, 0], B: [6, 0], C: [14, 0], D: [16, 0]}
members: {AB: {}, BC: {I: 2}, CD: {I: 2}}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: AB, force: 36, at: 2}
  - {member: BC, distributed: 12}
  - {joint: D, force: 10}
