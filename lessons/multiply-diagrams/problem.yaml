format: 1
title: Multiplying diagrams
description: The same integral from standard shapes, with no algebra.
method: virtual-work
options: {integration: diagrams}
joints: {A: [0, 0], B: [6, 0], C: [8, 0]}
members: [AB, BC]
supports: {A: pin, B: roller}
loads:
  - {member: AB, distributed: 10}
  - {joint: C, force: 9}
find:
  tip: {displacement: C, direction: down}
