format: 1
title: A truss, joint by joint
description: Spot the bar that carries nothing, then pick your own way through the joints.
method: joints
kind: truss
vary:
  a: {is: 4, from: 3, to: 6}
  h: {is: 3, from: 2, to: 4}
  P: {is: 30, from: 20, to: 60, step: 10}
  H: {is: 16, from: 8, to: 24, step: 4}
joints: {A: [0, 0], B: [=a, 0], C: [=2 * a, 0], D: [=a, =h]}
members: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads:
  - {joint: D, force: =P}
  - {joint: D, force: =H, direction: right}
