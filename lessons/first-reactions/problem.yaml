format: 1
title: Three equations, three reactions
description: Draw the free body, replace the distributed load, and pick a good point for moments.
method: equilibrium
vary:
  L: {is: 8, from: 6, to: 12, step: 2}
  a: {is: 2, from: 1, to: 3}
  P: {is: 20, from: 10, to: 40, step: 5}
  w: {is: 6, from: 2, to: 10, step: 2}
  H: {is: 12, from: 4, to: 16, step: 4}
joints: {A: [0, 0], B: [=L, 0]}
members: [AB]
supports: {A: pin, B: roller}
loads:
  - {member: AB, force: =P, at: =a}
  - {member: AB, distributed: =w, from: =L / 2, to: =L}
  - {joint: B, force: =H, direction: left}
