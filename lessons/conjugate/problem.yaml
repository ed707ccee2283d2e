format: 1
title: A beam with a hinge
description: Convert the supports, and the deflection becomes a bending moment.
method: conjugate-beam
joints: {A: [0, 0], B: [3, 0], C: [9, 0]}
members: [AB, BC]
hinges: [B]
supports: {A: fixed, C: roller}
loads:
  - {member: BC, distributed: 8}
find:
  hinge: {displacement: B, direction: down}
  middle: {displacement: BC, at: 3, direction: down}
