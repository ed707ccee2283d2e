format: 1
title: Counting in space
description: A pyramid on a braced base. Each joint now has three equations.
space:
  kind: truss
  joints: {A: [0, 0, 0], B: [4, 0, 0], C: [4, 4, 0], D: [0, 4, 0], E: [2, 2, 4]}
  members: [AB, BC, CD, DA, AC, AE, BE, CE, DE]
  supports: {A: ball, B: slotted-roller, C: roller, D: roller}
