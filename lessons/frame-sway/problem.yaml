format: 1
title: Virtual work in a frame
description: Write M and m for each portion from the same origin, then integrate their product.
method: virtual-work
joints: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: {AB: {}, BC: {I: 2}}
supports: {A: pin, C: roller}
loads:
  - {member: BC, distributed: 12}
  - {joint: B, force: 15, direction: right}
find:
  sway: {displacement: C, direction: right}
