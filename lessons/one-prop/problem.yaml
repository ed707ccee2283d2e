format: 1
title: One redundant
description: Take a support away, see how far the beam falls, and find the force that lifts it back.
method: force-method
vary:
  L: {is: 6, from: 4, to: 10}
  w: {is: 8, from: 4, to: 20, step: 2}
joints: {A: [0, 0], B: [=L, 0]}
members: [AB]
supports: {A: fixed, B: roller}
loads:
  - {member: AB, distributed: =w}
