format: 1
title: A truss, joint by joint
description: Spot the bar that carries nothing, then pick your own way through the joints.
method: joints
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
members: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads:
  - {joint: D, force: 30}
  - {joint: D, force: 16, direction: right}
