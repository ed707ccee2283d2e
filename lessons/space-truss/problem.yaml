format: 1
title: Counting in space
description: A pyramid on a braced base. Each joint now has three equations.
vary:
  second: [slotted-roller, ball]
  third: [roller, slotted-roller, ball]
  fourth: [roller, ball]
space:
  kind: truss
  joints: {A: [0, 0, 0], B: [4, 0, 0], C: [4, 4, 0], D: [0, 4, 0], E: [2, 2, 4]}
  members: [AB, BC, CD, DA, AC, AE, BE, CE, DE]
  supports: {A: ball, B: =second, C: =third, D: =fourth}
