format: 1
title: Forces or displacements?
description: Count the unknowns both ways before you start, and take the shorter road.
method: classification
vary:
  left: [fixed, pin]
  middle: [fixed, pin, roller]
  right: [fixed, pin, roller]
joints: {A: [0, 4], B: [5, 4], C: [10, 4], D: [5, 0]}
members: [AB, BC, DB]
supports: {A: =left, C: =right, D: =middle}
