format: 1
title: Virtual work in a frame
description: Write M and m for each portion from the same origin, then integrate their product.
method: virtual-work
vary:
  L: {is: 6, from: 4, to: 8}
  h: {is: 4, from: 3, to: 5}
  w: {is: 12, from: 6, to: 18, step: 3}
  H: {is: 15, from: 5, to: 25, step: 5}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h]}
members: {AB: {}, BC: {I: 2}}
supports: {A: pin, C: roller}
loads:
  - {member: BC, distributed: =w}
  - {joint: B, force: =H, direction: right}
find:
  sway: {displacement: C, direction: right}
