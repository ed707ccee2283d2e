format: 1
title: How far a truss sags
description: Solve the truss twice, for the real loads and for a unit load, and multiply bar by bar.
method: virtual-work
kind: truss
defaults: {E: 200 GPa, A: 500 mm2}
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
members: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads:
  - {joint: B, force: 60}
  - {joint: D, force: 40, direction: right}
find:
  sag: {displacement: B, direction: down}
