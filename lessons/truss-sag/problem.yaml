format: 1
title: How far a truss sags
description: Solve the truss twice, for the real loads and for a unit load, and multiply bar by bar.
method: virtual-work
kind: truss
defaults: {E: 200 GPa, A: 500 mm2}
vary:
  a: {is: 4, from: 3, to: 6}
  h: {is: 3, from: 2, to: 4}
  P: {is: 60, from: 30, to: 90, step: 10}
  H: {is: 40, from: 10, to: 50, step: 10}
joints: {A: [0, 0], B: [=a, 0], C: [=2 * a, 0], D: [=a, =h]}
members: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads:
  - {joint: B, force: =P}
  - {joint: D, force: =H, direction: right}
find:
  sag: {displacement: B, direction: down}
