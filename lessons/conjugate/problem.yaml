format: 1
title: A beam with a hinge
description: Convert the supports, and the deflection becomes a bending moment.
method: conjugate-beam
vary:
  a: {is: 3, from: 2, to: 4}
  b: {is: 6, from: 4, to: 8, step: 2}
  w: {is: 8, from: 4, to: 12, step: 2}
joints: {A: [0, 0], B: [=a, 0], C: [=a + b, 0]}
members: [AB, BC]
hinges: [B]
supports: {A: fixed, C: roller}
loads:
  - {member: BC, distributed: =w}
find:
  hinge: {displacement: B, direction: down}
  middle: {displacement: BC, at: =b / 2, direction: down}
