format: 1
title: Work equals energy
description: With one load, the energy that the frame stores tells how far that load has moved.
method: real-work
defaults: {EI: 12000}
vary:
  L: {is: 2, from: 1.5, to: 3, step: 0.5}
  h: {is: 3, from: 2, to: 4}
  P: {is: 15, from: 5, to: 25, step: 5}
joints: {A: [0, 0], B: [0, =h], C: [=L, =h]}
members: [AB, BC]
supports: {A: fixed}
loads:
  - {joint: C, force: =P}
find:
  drop: {displacement: C, direction: down}
