format: 1
title: One load at a time
description: Draw each load's moment diagram by itself, and add them.
method: internal-forces
options: {diagrams: parts}
vary:
  L: {is: 4, from: 3, to: 6}
  P: {is: 10, from: 5, to: 20, step: 5}
  w: {is: 6, from: 2, to: 10, step: 2}
joints: {A: [0, 0], B: [=L, 0]}
members: [AB]
supports: {B: fixed}
loads:
  - {joint: A, force: =P}
  - {member: AB, distributed: =w}
