format: 1
title: Work equals energy
description: With one load, the energy that the frame stores tells how far that load has moved.
method: real-work
defaults: {EI: 12000}
joints: {A: [0, 0], B: [0, 3], C: [2, 3]}
members: [AB, BC]
supports: {A: fixed}
loads:
  - {joint: C, force: 15}
find:
  drop: {displacement: C, direction: down}
