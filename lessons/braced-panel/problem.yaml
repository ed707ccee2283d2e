format: 1
title: A bar too many
description: Any bar of the panel can be cut. No reaction can be spared.
method: force-method
kind: truss
vary:
  a: {is: 4, from: 3, to: 6}
  h: {is: 3, from: 2, to: 4}
  H: {is: 20, from: 10, to: 60, step: 10}
joints: {A: [0, 0], B: [=a, 0], C: [=a, =h], D: [0, =h]}
members: [AB, BC, CD, DA, AC, BD]
supports: {A: pin, B: roller}
loads:
  - {joint: D, force: =H, direction: right}
