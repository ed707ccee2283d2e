format: 1
title: Enough bars, and still it moves
description: The count can come out right while one panel has a bar too many and another has none.
method: classification
kind: truss
vary:
  extra: [CE, BF, AE]
  right: [roller, pin]
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [8, 3], E: [4, 3], F: [0, 3]}
members: [AB, BC, CD, DE, EF, FA, BE, BD, =extra]
supports: {A: pin, C: =right}
