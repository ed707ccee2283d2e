format: 1
title: Multiplying diagrams
description: The same integral from standard shapes, with no algebra.
method: virtual-work
options: {integration: diagrams}
vary:
  L: {is: 6, from: 4, to: 8}
  c: {is: 2, from: 1, to: 3}
  w: {is: 10, from: 6, to: 16, step: 2}
  P: {is: 9, from: 6, to: 18, step: 3}
joints: {A: [0, 0], B: [=L, 0], C: [=L + c, 0]}
members: [AB, BC]
supports: {A: pin, B: roller}
loads:
  - {member: AB, distributed: =w}
  - {joint: C, force: =P}
find:
  tip: {displacement: C, direction: down}
