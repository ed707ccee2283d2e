format: 1
title: Straight to one bar
description: One cut and one equation give a chord, and the same cut gives the diagonal.
method: sections
kind: truss
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [12, 3], G: [8, 3], H: [4, 3]}
members: [AB, BC, CD, DE, EF, FG, GH, AH, BH, CG, DF, CH, CF]
supports: {A: pin, E: roller}
loads:
  - {joint: B, force: 20}
  - {joint: C, force: 30}
  - {joint: D, force: 20}
find:
  chord: {axial: GH}
  diagonal: {axial: CH}
