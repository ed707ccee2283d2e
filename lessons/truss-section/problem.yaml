format: 1
title: Straight to one bar
description: One cut and one equation give a chord, and the same cut gives the diagonal.
method: sections
kind: truss
vary:
  h: {is: 3, from: 2, to: 4}
  P: {is: 20, from: 10, to: 40, step: 10}
  Q: {is: 30, from: 20, to: 60, step: 10}
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [12, =h], G: [8, =h], H: [4, =h]}
members: [AB, BC, CD, DE, EF, FG, GH, AH, BH, CG, DF, CH, CF]
supports: {A: pin, E: roller}
loads:
  - {joint: B, force: =P}
  - {joint: C, force: =Q}
  - {joint: D, force: =P}
find:
  chord: {axial: GH}
  diagonal: {axial: CH}
