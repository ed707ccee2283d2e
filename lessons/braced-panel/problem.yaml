format: 1
title: A bar too many
description: Any bar of the panel can be cut. No reaction can be spared.
method: force-method
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
members: [AB, BC, CD, DA, AC, BD]
supports: {A: pin, B: roller}
loads:
  - {joint: D, force: 20, direction: right}
