format: 1
title: Determinate or not?
description: Count the unknowns and the equations, then see which family of methods is less work.
method: classification
vary:
  left: [fixed, pin]
  right: [pin, fixed]
  hinge: [D, B, C, E]
joints: {A: [0, 0], B: [0, 3], C: [0, 6], D: [5, 6], E: [5, 3], F: [5, 0]}
members: [AB, BC, CD, DE, EF, BE]
hinges: [=hinge]
supports: {A: =left, F: =right}
